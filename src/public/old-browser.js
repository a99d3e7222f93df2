// Tells the owner of a browser that failed browser-check.js what to do. It is written in ES5 and holds its own
// translations, because such a browser can run none of the game's code.
(function () {
  var needs = document.documentElement.getAttribute('data-needs');
  if (!needs) return;

  var MESSAGES = {
    en: [
      'This browser is too old for Omi',
      'Update your browser, or open Omi in an up-to-date Chrome or Firefox. On an iPhone or iPad, update iOS in Settings.',
      'Omi works in these, and anything newer: ',
    ],
    si: [
      'මෙම බ්‍රවුසරය ඕමි සඳහා පරණ වැඩියි',
      'ඔබේ බ්‍රවුසරය යාවත්කාලීන කරන්න, නැත්නම් අලුත් Chrome හෝ Firefox එකකින් ඕමි විවෘත කරන්න. iPhone හෝ iPad එකක නම්, Settings තුළින් iOS යාවත්කාලීන කරන්න.',
      'ඕමි මේවායේ සහ ඊට අලුත් ඒවායේ ක්‍රියා කරයි: ',
    ],
    ta: [
      'இந்த உலாவி ஓமிக்கு மிகவும் பழையது',
      'உங்கள் உலாவியைப் புதுப்பியுங்கள், அல்லது புதிய Chrome அல்லது Firefox இல் ஓமியைத் திறவுங்கள். iPhone அல்லது iPad இல், Settings இல் iOS ஐப் புதுப்பியுங்கள்.',
      'ஓமி இவற்றிலும் இவற்றைவிடப் புதியவற்றிலும் இயங்கும்: ',
    ],
  };

  function chosenLanguage() {
    try {
      return JSON.parse(localStorage.getItem('omi:settings')).language;
    } catch (error) {
      return null;
    }
  }

  /** The player's own language first. The others follow, as many phones are set to one that is not read best. */
  function languagesInOrder() {
    return [chosenLanguage()]
      .concat(navigator.languages || navigator.language, Object.keys(MESSAGES))
      .map(function (tag) {
        return String(tag).toLowerCase().split('-')[0];
      })
      .filter(function (language, index, all) {
        return Object.keys(MESSAGES).indexOf(language) >= 0 && all.indexOf(language) === index;
      });
  }

  function add(parent, tag, style, text) {
    var element = parent.appendChild(document.createElement(tag));
    element.style.cssText = style;
    element.textContent = text || '';
    return element;
  }

  function show() {
    var languages = languagesInOrder();
    var main = add(document.body, 'main', 'display:block;max-width:32em;margin:0 auto;padding:1em 1.25em');
    document.documentElement.lang = languages[0];
    languages.forEach(function (language, index) {
      var lines = MESSAGES[language];
      var section = add(main, 'section', index ? 'border-top:1px solid #857a66;font-size:.85em' : '');
      section.lang = language;
      add(section, index ? 'h2' : 'h1', 'font-size:1.35em;line-height:1.3', lines[0]);
      add(section, 'p', '', lines[1]);
      add(section, 'p', '', lines[2] + needs + '.');
    });
  }

  if (document.body) show();
  else document.addEventListener('DOMContentLoaded', show);
})();
