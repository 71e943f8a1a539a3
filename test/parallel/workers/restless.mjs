// Never runs out of things to do, like a module that has opened a connection.
import "./jobs.mjs";

setInterval(() => {}, 1000);
