// Random SassScript. Expressions are made by type, so that most of them have a value.

/** In a template `<type>` stands for a smaller expression of that type. */
// prettier-ignore
const GRAMMAR = {
  int: [["0", "1", "2", "3", "-1", "7", "$i"], ["(<int> + <int>)", "(<int> * <int>)", "list.length(<any>)", "string.length(<string>)", "math.round(<number>)"]],
  number: [
    ["0", "1", "2.5", "-3", ".1", "1e3", "1e-7", "0.333333333333", "12345678.9", "100", "0.5", "$n", "math.$pi", "+2"],
    ["<int>", "(<number> + <number>)", "(<number> - <number>)", "<number> * <number>", "(<number> % <number>)", "math.div(<number>, <number>)",
      "(<number>/<number>)", "-(<number>)", "math.abs(<number>)", "math.pow(<number>, <int>)", "math.sqrt(<number>)", "math.floor(<number>)",
      "math.ceil(<number>)", "math.sin(<angle>)", "math.cos(<angle>)", "math.log(<number>)", "math.max(<number>, <number>)", "twice(<number>)",
      "math.div(<length>, <length>)", "color.alpha(<rgb>)", "red(<rgb>)", "if(<boolean>, <number>, <number>)", "sign(<length>)", "exp(<int>)"],
  ],
  length: [
    ["0px", "1px", "-2.5px", "1in", "3cm", "12pt", "0.25mm", "$w"],
    ["(<length> + <length>)", "(<length> - <length>)", "<length> * <number>", "(<length> % <length>)", "math.div(<length>, <number>)",
      "math.min(<length>, <length>)", "math.clamp(<length>, <length>, <length>)", "math.hypot(<length>, <length>)", "round(<length>)",
      "abs(<length>)", "twice($x: <length>)", "calc(<length> * 2)", "mod(<length>, <length>)", "rem(<length>, <length>)", "round(up, <length>, 2px)"],
  ],
  angle: [["0deg", "45deg", "-30deg", "400deg", "1rad", "0.25turn", "100grad"], ["(<angle> + <angle>)", "math.atan2(<length>, <length>)", "color.hue(<rgb>)"]],
  percent: [["0%", "10%", "33.3%", "50%", "75%", "100%"], ["math.percentage(<fraction>)"]],
  fraction: [["0", "0.1", ".25", "0.5", "0.999", "1"], []],
  term: [
    ["1px", "2em", "50%", "-3vw", "var(--a)", "$w", "1in", "#{$w}"],
    ["<term> + <term>", "<term> - <term>", "(<term> - <term>)", "<term> * <factor>", "<factor> * (<term>)", "<term> / <factor>", "<calc>"],
  ],
  factor: [["2", "-1", "0.5", "0", "pi", "infinity", "var(--k)", "$n"], ["(<factor> + <factor>)", "(<factor> / <factor>)"]],
  calc: [["calc(1px + 2%)"], ["calc(<term>)", "min(<term>, <term>)", "max(<term>, <term>, <term>)", "clamp(<term>, <term>, <term>)", "hypot(<term>, <term>)", "calc-size(auto, <term>)"]],
  rgb: [
    ["red", "#123", "#ABCDEF", "#1234", "#80808080", "transparent", "white", "black", "$c", "rgb(1, 2, 3)"],
    ["rgb(<number>, <number>, <number>)", "rgba(<rgb>, <fraction>)", "rgb(<percent> <percent> <percent> / <percent>)", "hsl(<angle>, <percent>, <percent>)",
      "hwb(<angle> <percent> <percent>)", "mix(<rgb>, <rgb>, <percent>)", "lighten(<rgb>, <percent>)", "desaturate(<rgb>, <percent>)", "adjust-hue(<rgb>, <angle>)",
      "color.scale(<rgb>, $lightness: <percent>)", "color.adjust(<rgb>, $red: <int>, $alpha: -0.2)", "color.change(<rgb>, $whiteness: <percent>)",
      "color.invert(<rgb>, <percent>)", "color.complement(<rgb>)", "color.grayscale(<rgb>)", "transparentize(<rgb>, <fraction>)"],
  ],
  space: [["rgb", "hsl", "hwb", "srgb", "srgb-linear", "display-p3", "a98-rgb", "prophoto-rgb", "rec2020", "xyz", "xyz-d50", "lab", "lch", "oklab", "oklch"], []],
  color: [
    ["lab(50% 20 -30)", "oklch(70% 0.1 200)", "color(display-p3 1 0.5 0)", "lch(none 40 90)", "hsl(none 50% 50%)", "rgb(10 none 30 / none)"],
    ["<rgb>", "<rgb>", "oklab(<percent> <fraction> -0.1 / <fraction>)", "color.to-space(<color>, <space>)", "color.mix(<color>, <color>, <percent>, $method: <space>)",
      "color.to-gamut(<color>, $method: clip)", "color.to-gamut(<color>, $space: srgb, $method: local-minde)", "color.change(<color>, $alpha: <fraction>)"],
  ],
  word: [["a", "b-c", "auto", "é", "_d", "-e", "__proto__", "constructor", "\\31 x", "a\\:b"], []],
  string: [
    ['"a"', '""', "'it\\'s'", '"say \\"b\\""', '"a\\a b"', '"😀é"', '"a b, c"', '"\\\\"', '"\\e000"', "$s"],
    ["<word>", '"x#{<value>}y"', "x#{<value>}", "(<string> + <value>)", "string.to-upper-case(<string>)", "string.quote(<string>)", "string.unquote(<string>)",
      "string.slice(<string>, <int>, <int>)", "string.insert(<string>, <string>, <int>)", "meta.inspect(<any>)", "meta.type-of(<any>)", "math.unit(<length> * <angle>)",
      "list.separator(<any>)", "color.ie-hex-str(<rgb>)", "url(a/#{<int>}.png)", "f(<value>, <value>)", "var(--a, <value>)", "(<word> - <value>)"],
  ],
  boolean: [
    ["true", "false"],
    ["(<any> == <any>)", "(<length> != <length>)", "(<length> < <length>)", "(<number> >= <number>)", "(not <any>)", "(<boolean> and <boolean>)", "(<boolean> or <boolean>)",
      "map.has-key(<map>, <key>)", "math.compatible(<length>, <percent>)", "list.is-bracketed(<list>)", "color.is-in-gamut(<color>, srgb)", "color.same(<color>, <color>)",
      'selector.is-superselector("<selector>", "<selector>")', "meta.variable-exists(v)"],
  ],
  list: [
    ["(1 2)", "(a, b)", "[c]", "(d,)", "$l", "[]", "(1 null 2)"],
    ["(<value> <value>)", "(<value>, <value>)", "[<value>, <list>]", "list.append(<list>, <value>)", "list.append(<list>, <value>, comma)", "list.join(<list>, <list>)",
      "list.join(<value>, <list>, $bracketed: true)", "list.slash(<value>, <value>)", "list.zip(<list>, <list>)", "list.set-nth(<value> <value>, -1, <value>)",
      "string.split(<string>, <string>)", "all(<list>...)", "all(<value>, <value>)", 'selector.nest("<selector>", "<nested>")', 'selector.unify("<selector>", "<selector>")',
      'selector.extend("<selector>", "<target>", "<selector>")', 'selector.parse("<selector>")', 'selector.append("<selector>", ".z")'],
  ],
  key: [["a", '"a"', "b", "1", "1.0", "96px", "1in", "red", "#f00", "(1 2)", "null", "__proto__"], []],
  map: [
    ["(a: 1)", "(b: (a: 2), 1: c)", "$m"],
    ["(<key>: <any>)", "(x: <any>, <key>: <any>)", "map.merge(<map>, <map>)", "map.deep-merge(<map>, <map>)", "map.set(<map>, <key>, <any>)",
      "map.set(<map>, <key>, <key>, <any>)", "map.remove(<map>, <key>)", "map.deep-remove(<map>, <key>, <key>)"],
  ],
  value: [
    ["1", "a", "$w", "$v", "null", "1/2", "50%"],
    ["<number>", "<length>", "<angle>", "<percent>", "<calc>", "<color>", "<rgb>", "<string>", "<string>", "<boolean>", "<list>", "<length>/<number>",
      "list.index(<list>, <value>)", "list.nth(<value> <value>, 2)", "(<value> or <value>)", "if(sass(<boolean>): <value>; else: <value>)", "&", "chosen(<value>)"],
  ],
  any: [["null", "()", "$v"], ["<value>", "<value>", "<map>", "map.get(<map>, <key>)", "map.keys(<map>)", "map.values(<map>)", "<length> * <length>", "meta.calc-args(calc(<term> + 1em))"]],
  target: [[".a", ".b", ".c", "%p", "#i", "p", ":hover", "[x]"], []],
  subclass: [
    [".a", ".b", ".c", ".a", "#i", ":hover", "[x]", '[y="z"]', "[y='1 2' i]", ":nth-child(2n + 1)", ".d-#{$i}", ".\\31 0"],
    [":not(<selector>)", ":is(<selector>)", ":has(> <compound>)", ":where(<compound>)", ":nth-child(odd of <compound>)"],
  ],
  compound: [["p", "q", "*", ".a", ".b", "%p", "n|p"], ["<subclass>", "<subclass>", "p<subclass>", "<subclass><subclass>", "<subclass>::after"]],
  selector: [
    [".a", ".b", ".c", "p"],
    ["<compound>", "<compound>", "<compound> <compound>", "<compound> > <compound>", "<compound>+<compound>", "<compound> ~ <selector>", "<selector>, <selector>"],
  ],
  nested: [["&:hover", "& + &", "&.b", "> .c", ".a &"], ["<selector>", "<selector>", "& <selector>", "<compound> &, &<subclass>", ":not(&) <compound>", "&-x", "~ <compound>"]],
  feature: [["(color)", "(min-width: 1px)", "(1px <= width < 2px)"], ["(max-width: <length>)", "(width >= <length>)"]],
  query: [["screen", "print", "not screen", "only screen", "all"], ["<feature>", "screen and <feature>", "<feature> and <feature>", "<feature> or <feature>", "not <feature>", "<query>, <query>"]],
  supports: [["(a: b)", "(--a: b)", "selector(a > b)"], ["(a: <length>)", "(a: <calc>)", "not (<supports>)", "(<supports>) and (<supports>)", "(<supports>) or (a: b)"]],
};

/** Replaces each `<type>` of `template` with a random expression that is at most `depth` deep. */
export function expand(template, random, depth) {
  const text = template.replace(/<([a-z]+)>/g, (_, type) => {
    const [leaves, branches] = GRAMMAR[type];
    const isLeaf = depth <= 0 || branches.length === 0 || random.chance(20);
    return expand(random.pick(isLeaf ? leaves : branches), random, depth - 1);
  });
  // A selector that is an argument stands in double quotes.
  return template.includes('"<selector>"') ? text.replaceAll('[y="z"]', "[y=z]").replaceAll(".\\31 0", ".e") : text;
}
