// chai announces its plugins through events, which QuickJS and Hermes lack. The bundler puts these
// in its scope alone.

export class Event {}

export class EventTarget {
  dispatchEvent() {}
}
