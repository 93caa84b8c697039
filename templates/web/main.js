import { mount } from './src/project_name/core.clj';

mount('app');
