import clove from 'clove-lang/vite';

export default { plugins: [clove()] };
