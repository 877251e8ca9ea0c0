const CONSTANT = /^var ([A-Z][A-Z_\d]* = [-\d.e]+;|\w+ = new Float64Array\(\d+\);)$/gm;

/**
 * esbuild turns each top-level const into a var, which V8 must read again at every use. Giving numbers and scratch
 * arrays their const back makes the solver's inner loops a tenth or more faster.
 */
export const keepConstants = (bundle) => bundle.replace(CONSTANT, 'const $1');
