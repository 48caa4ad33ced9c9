


const bit A=0;



const bit B=0;
control C(){

action a(){


}

apply{

a();


a();

}

}


