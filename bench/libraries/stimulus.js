import { Application, Controller } from '@hotwired/stimulus';

class Counter extends Controller {
  static targets = ['output'];
  count = 0;

  connect() {
    this.outputTarget.textContent = this.count;
  }

  add() {
    this.outputTarget.textContent = ++this.count;
  }
}

Application.start().register('counter', Counter);

export const widget =
  '<div data-controller="counter"><button data-action="counter#add">+</button><span data-counter-target="output"></span></div>';
