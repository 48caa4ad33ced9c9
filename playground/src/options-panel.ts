// A control for each entry in the table of options, and the config that they add up to.

import { withoutDefaults } from "../../src/format/infer/infer-options.js";
import {
  DEFAULT_OPTIONS,
  OPTIONS,
  OPTION_NAMES,
  type OptionName,
  type OptionSpec,
  type Options,
  describeValues,
  isValidValue,
} from "../../src/format/options.js";
import { byId, create } from "./dom.js";

interface Field {
  readonly element: HTMLInputElement | HTMLSelectElement;
  read(): unknown;
  write(value: unknown): void;
}

function menuOf(values: readonly (string | boolean)[]): Field {
  const element = create("select", {}, ...values.map((value) => new Option(String(value))));
  return {
    element,
    read: () => values[element.selectedIndex],
    write: (value) => (element.value = String(value)),
  };
}

function fieldFor(spec: OptionSpec): Field {
  switch (spec.type) {
    case "choice":
      return menuOf(spec.values);
    case "boolean": {
      if (spec.values) return menuOf([true, ...spec.values, false]);
      const element = create("input", { type: "checkbox" });
      return { element, read: () => element.checked, write: (on) => (element.checked = !!on) };
    }
    case "integer": {
      const element = create("input", { type: "number", min: `${spec.min}`, max: `${spec.max}` });
      return {
        element,
        read: () => element.valueAsNumber,
        write: (value) => (element.value = String(value)),
      };
    }
    case "names": {
      const element = create("input", { placeholder: "LOG, STR", spellcheck: false });
      return {
        element,
        read: () => element.value.split(/[\s,]+/).filter(Boolean),
        write: (names) => (element.value = (names as string[]).join(", ")),
      };
    }
  }
}

/** One option's label, field and line of help. */
class Control {
  readonly row: HTMLElement;
  private readonly spec: OptionSpec;
  private readonly field: Field;
  private readonly help: HTMLElement;

  constructor(
    readonly name: OptionName,
    onInput: (value: unknown) => void,
  ) {
    this.spec = OPTIONS[name];
    this.field = fieldFor(this.spec);
    const { element } = this.field;
    element.id = `option-${name}`;
    this.help = create("small", { id: `${element.id}-help` });
    element.setAttribute("aria-describedby", this.help.id);
    element.oninput = () => {
      const value = this.field.read();
      const isValid = isValidValue(this.spec, value);
      this.showValidity(isValid);
      if (isValid) onInput(value);
    };
    const label = create("label", { htmlFor: element.id }, name);
    this.row = create("div", { className: "control" }, label, element, this.help);
  }

  write(value: unknown): void {
    this.field.write(value);
    this.showValidity(true);
  }

  private showValidity(isValid: boolean): void {
    this.field.element.setAttribute("aria-invalid", String(!isValid));
    this.help.textContent = isValid
      ? this.spec.description
      : `This must be ${describeValues(this.spec)}.`;
  }
}

export class OptionsPanel {
  private current = DEFAULT_OPTIONS;
  private readonly controls = OPTION_NAMES.map(
    (name) => new Control(name, (value) => this.update({ ...this.current, [name]: value })),
  );

  constructor(private readonly onChange: () => void) {
    byId("controls").append(...this.controls.map(({ row }) => row));
    for (const control of this.controls) control.write(this.current[control.name]);
    this.showConfig();
  }

  /** Always valid: a field with a mistake in it keeps its last good value. */
  get options(): Options {
    return this.current;
  }

  get config(): string {
    return `${JSON.stringify(withoutDefaults(this.current), undefined, 2)}\n`;
  }

  /** Options that are not given return to their defaults. */
  replace(given: Partial<Options>): void {
    const options = { ...DEFAULT_OPTIONS, ...given };
    for (const control of this.controls) control.write(options[control.name]);
    this.update(options);
  }

  private update(options: Options): void {
    this.current = options;
    this.showConfig();
    this.onChange();
  }

  private showConfig(): void {
    const changed = withoutDefaults(this.current);
    for (const { name, row } of this.controls) row.classList.toggle("changed", name in changed);
    byId("config").textContent = this.config;
    // A link may set options while the panel is folded away.
    const count = Object.keys(changed).length;
    byId("toggle-options").textContent = count > 0 ? `Options (${count})` : "Options";
  }
}
