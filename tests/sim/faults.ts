// What can go wrong around a table. Each fault returns the way to end it, if it has one.
const anyOf = (room, phones) => room.world.random.pick(phones);
const reopen = (phone) => phone.page || phone.hasLeft || phone.open();

export const FAULTS = {
  weather({ wires, world: { random } }) {
    wires.weather = { delay: random.pick([200, 1500]), loss: random.pick([0, 0.1, 0.4]), duplication: 0.2 };
    return () => wires.calm();
  },
  partition(room, phones) {
    const { random } = room.world;
    room.split([], phones.toSorted(() => random() - 0.5).slice(0, random.pick([1, 2])));
    return () => room.heal();
  },
  oneWay(room, phones) {
    const phone = anyOf(room, phones);
    const isDeaf = room.world.random.chance(0.5);
    room.wires.isOpen = (from, to) => (isDeaf ? to : from).phone !== phone;
    return () => room.heal();
  },
  /** The phone reaches the server, and so believes that it would hear anyone who was there. */
  noWebRtc(room, phones) {
    const phone = anyOf(room, phones);
    room.wires.isOpen = (from, to) =>
      !from.phone || !to.phone || (from.phone !== phone && to.phone !== phone);
    return () => room.heal();
  },
  freeze(room, phones) {
    const phone = anyOf(room, phones);
    phone.freeze();
    return () => phone.thaw();
  },
  close(room, phones) {
    const phone = anyOf(room, phones);
    phone.close(room.world.random.pick([0, 1, 3]));
    return () => reopen(phone);
  },
  reload(room, phones) {
    FAULTS.close(room, phones)();
  },
  /** Storage stops taking writes, and the player later reloads, perhaps while cut off. */
  storageFull(room, phones) {
    const phone = anyOf(room, phones);
    phone.isStorageFull = true;
    return () => {
      phone.close();
      if (room.world.random.chance(0.5)) room.world.after(15_000, FAULTS.partition(room, [phone]));
      reopen(phone);
    };
  },
  serverRestart({ wires }) {
    const hadRelay = wires.relay;
    wires.stopRelay();
    wires.isServerUp = false;
    return () => {
      wires.isServerUp = true;
      if (hadRelay) wires.startRelay();
    };
  },
  /** Everyone closes the game, and they come back one by one. */
  nightfall(room, phones) {
    const { world } = room;
    if (!world.random.chance(0.3)) return;
    for (const phone of room.phones) phone.close();
    room.newSitting();
    for (const phone of room.phones) {
      world.after(phone === phones[0] ? 1000 : world.random.pick([2000, 25_000, 50_000]), () =>
        reopen(phone),
      );
    }
  },
  /** Someone opens the link in another browser, and never goes back to the first. */
  newBrowser(room, phones) {
    const phone = anyOf(room, phones);
    if (!room.world.random.chance(0.1) || phone.isCheat) return;
    phone.departForGood();
    room.add(`${phone.name}'`).replaces = phone;
  },
  departure(room, phones) {
    const { random } = room.world;
    const phone = anyOf(room, phones);
    if (!random.chance(0.1)) return;
    if (phone.view && !phone.frozen && random.chance(0.5)) phone.intents.leave();
    room.world.after(200, () => phone.departForGood());
  },
};
