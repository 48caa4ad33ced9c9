import { expect, test } from "vitest";
import { changeMessage } from "../../../src/runner/output/change-message.js";

test.each([
  ["a  ;\n", "a;\n", "Expected:\na;"],
  ["a; \n", "a;\n", "Remove the white space at the end of the line."],
  ["a; \r\nb;\t\r\n", "a;\r\nb;\r\n", "Remove the white space at the ends of the lines."],
  ["a  ; \n", "a;\n", "Remove the white space at the end of the line. Expected:\na;"],
  ["  \n", "\n", "Remove the white space at the end of the line."],
  ["\n\n\n", "\n", "Remove 2 blank lines."],
  ["a;\n", "\na;\n", "Add 1 blank line."],
  ["a;", "a;\n", "End the file with a newline."],
  ["a;\r\n", "a;\n", "Use LF line ends."],
  ["a  ;\n", "a;\r\n", "Use CRLF line ends. Expected:\na;"],
  ["  a;\n", "    a;\n", "Indent the line by 4 spaces, not 2 spaces."],
  ["\t a;\n", "    a;\n", "Indent the line by 4 spaces, not 1 tab and 1 space."],
  ["\ufeff a;\n", "\ufeffa;\n", "Indent the line by 0 spaces, not 1 space."],
  ["bit\ta;\n", "bit a;\n", "Use spaces, not tabs. Expected:\nbit a;"],
  ["    a;\n    b;\n", "\ta;\n\tb;\n", "Indent with tabs. Expected:\n\ta;\n\tb;"],
])("from %j to %j: %j", (before, after, message) => {
  expect(changeMessage({ first: 1, last: 1, before, after })).toBe(message);
});
