/** Every release, by its whole commit hash. Each test of this suite runs against each of them. */
export const RELEASES = [{ version: '0.1.0', commit: 'e4444653e06223388d806e722b08a38121837d87' }];
