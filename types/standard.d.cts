import "iterwise/auto/helpers";
import "./chunking.cjs";
import "./concat.cjs";
import "./dispose.cjs";
import "./includes.cjs";
import "./join.cjs";
import "./zip.cjs";

export {};
