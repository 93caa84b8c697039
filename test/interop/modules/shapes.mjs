console.log('shapes loaded');

export class Square {
  constructor(side) {
    this.side = side;
  }

  area() {
    return this.side ** 2;
  }
}

export const report = (number) => console.log('reported', number);

export default (name) => `Hello, ${name}`;
