#define F(x) x+1
const bit A=F /* c */ (1);
const bit B=F
(1);
