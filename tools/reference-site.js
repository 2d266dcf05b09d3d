// TypeDoc passes the text of its search box to lunr as a query, in which a few characters are operators. `node:crypto`
// would name a field, and throw. TypeDoc has no option for this, so the box gives its text with those escaped.
const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
Object.defineProperty(document.getElementById('tsd-search-input'), 'value', {
  get() {
    return get.call(this).replace(/[:^~+\\]/g, '\\$&');
  },
  set,
});
