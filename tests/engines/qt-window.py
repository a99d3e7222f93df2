"""Shows an empty, phone-sized Chromium from Qt WebEngine. The argument is PyQt5 or PyQt6."""
import sys
from importlib import import_module

web = import_module(f"{sys.argv[1]}.QtWebEngineWidgets")
app = import_module(f"{sys.argv[1]}.QtWidgets").QApplication(["omi"])
view = web.QWebEngineView()
view.resize(360, 640)
view.loadFinished.connect(lambda _: print("The window is ready", flush=True))
view.setHtml("")
view.show()
app.exec()
