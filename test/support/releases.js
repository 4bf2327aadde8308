/** The releases whose stored data is in `test/releases`. */
export const RELEASES = ['1.0.0', '1.1.0', '1.2.0'];
