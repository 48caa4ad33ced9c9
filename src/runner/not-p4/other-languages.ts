// Judges a file that was named to p4fmt, but is not called P4.

import { basename, extname } from "node:path";

/** By extension, or by whole name where that starts with a capital. */
const LANGUAGES: Record<string, string> = {
  C: "c",
  "C++": "cc cpp cxx c++ hh hpp hxx h++ ipp tcc cu cuh ino",
  "C#": "cs",
  "Objective-C": "m mm",
  D: "d",
  OpenCL: "cl",
  "a shader": "glsl hlsl wgsl vert frag metal",
  Pascal: "pas",
  Fortran: "f f90",
  Solidity: "sol",
  Go: "go",
  Rust: "rs",
  Zig: "zig",
  Swift: "swift",
  Java: "java",
  Kotlin: "kt kts",
  Scala: "scala sbt",
  Groovy: "groovy gradle Jenkinsfile",
  Dart: "dart",
  JavaScript: "js mjs cjs jsx",
  TypeScript: "ts mts cts tsx",
  Python: "py pyi pyx pyw SConstruct SConscript",
  Ruby: "rb Vagrantfile Gemfile Rakefile",
  Perl: "pl pm",
  PHP: "php",
  Lua: "lua",
  Tcl: "tcl xdc sdc",
  R: "r",
  Julia: "jl",
  Haskell: "hs",
  OCaml: "ml mli",
  Lisp: "el lisp scm rkt clj",
  Erlang: "erl hrl",
  Elixir: "ex exs",
  "a shell script": "sh bash zsh fish ksh csh ps1 bat cmd",
  awk: "awk",
  assembly: "s asm",
  Verilog: "v vh sv svh",
  Bluespec: "bsv",
  VHDL: "vhd vhdl",
  "a grammar": "y yy ypp l ll g4",
  "Protocol Buffers": "proto txtpb textproto pbtxt",
  "an interface definition": "thrift idl aidl fbs capnp graphql",
  "a device tree": "dts dtsi",
  "a linker script": "ld lds",
  "a Click configuration": "click",
  NPL: "npl",
  Dafny: "dfy",
  Boogie: "bpl",
  Promela: "pml",
  YANG: "yang",
  SQL: "sql",
  Graphviz: "dot gv",
  "an STF test": "stf",
  JSON: "json jsonc json5 ipynb",
  YAML: "yaml yml",
  TOML: "toml lock",
  "a settings file": "ini cfg conf properties env",
  XML: "xml svg xsd",
  HTML: "html htm vue",
  CSS: "css scss less",
  Markdown: "md markdown mdx mdk",
  reStructuredText: "rst",
  AsciiDoc: "adoc",
  TeX: "tex bib",
  "a table": "csv tsv",
  "a patch": "patch diff rej",
  "a log": "log",
  "a compiler's output": "p4info bfa",
  "a makefile": "mk mak am Makefile GNUmakefile",
  CMake: "cmake CMakeLists.txt",
  Bazel: "bzl bazel BUILD WORKSPACE",
  "a build file": "build ninja mod sum",
  Nix: "nix",
  Terraform: "tf hcl",
  m4: "m4 ac",
  "a Dockerfile": "dockerfile Dockerfile Containerfile",
  "a template": "j2 jinja jinja2 mako erb tmpl tpl template mustache hbs ejs ftl vm liquid njk",
};

/** Names that P4 shares with other text. P4 programs often keep their macros and types in `.h`. */
const SHARED: Record<string, string> = { ".h": "a C header", ".txt": "plain text" };

/** What backups and inputs to a build add to a name. */
const ADDED_SUFFIXES = /(?:\.(?:in|orig|bak|old|new|sample|example)|~)+$/;

/** Declarations that neither C nor prose has. */
const ONLY_P4 =
  /(?:^|[{;])[ \t]*(?:(?:const|typedef)\s+)?(?:var)?bit\s*<\s*\w+\s*>|^[ \t]*const\s+bit\s|^[ \t]*(?:header|header_type|table|control|parser|action)\s+\w+\s*[({]|^[ \t]*#\s*include\s*["<].*\.p4[">]/m;

/** A few bare words parse, since any of them could be a macro. P4 has more than that. */
const ANY_P4 =
  /[;{@]|\/[/*]|^\ufeff?[ \t]*#[ \t]*(?:define|include|if|ifn?def|undef|pragma)\b|\b[A-Z][A-Z\d_]+\(/m;

/** Why the file is not P4, if that shows without parsing it. */
export function otherLanguage(path: string, text: string): string | undefined {
  const name = basename(path).replace(ADDED_SUFFIXES, "");
  const extension = extname(name).toLowerCase();
  const known = Object.entries(LANGUAGES).find(([, spellings]) =>
    spellings
      .split(" ")
      .some((word) => (/^[A-Z]/.test(word) ? word === name : `.${word}` === extension)),
  );
  if (known) return `its name says that it is ${known[0]}`;
  if (/^\ufeff?#!/.test(text)) return "its '#!' line says that it is a script";
  if (text.includes("\0")) return "it is a binary file";
  const shared = name.startsWith(".") && extension === "" ? "a settings file" : SHARED[extension];
  if (shared) return ONLY_P4.test(text) ? undefined : `it looks like ${shared}`;
  return ANY_P4.test(text) || text === "" ? undefined : "neither its name nor its text is like P4";
}
