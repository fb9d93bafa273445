export const isTestKey = (secretKey: string) => /^[sr]k_test_/.test(secretKey);
