import { Application, type Graphics } from 'inkframe';

class Hello extends Application {
  override draw(g: Graphics): void {
    g.text('Hello, world', 20, 20);
  }
}

void new Hello({ title: 'Hello', width: 640, height: 360 }).run();
