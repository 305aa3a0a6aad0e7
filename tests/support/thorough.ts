/** Set by `npm run test:servers`, which has the time for every engine and type. CI runs one or two of each kind. */
export const IS_THOROUGH = process.env.METAMAPS_TEST_THOROUGH !== undefined;
