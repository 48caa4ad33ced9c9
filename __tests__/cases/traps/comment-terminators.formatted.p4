/** one **/ const bit A = 0; /***/
const bit B = 1;
