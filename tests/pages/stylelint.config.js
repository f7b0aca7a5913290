export default {
  extends: 'stylelint-config-recommended',
  // Rules are grouped by the part of the page, and this one cannot tell that the parts share no elements.
  rules: { 'no-descending-specificity': null },
};
