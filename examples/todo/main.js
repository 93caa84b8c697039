import { mount } from './src/todo/app.clj';

mount('app');
