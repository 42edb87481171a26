// The presets' property orders, as observed from CSScomb. In this notation `a{,-b,-c}` is `a a-b a-c`, and `wm:a` is
// `-webkit-a -moz-a`. A `+` in place of the `:` adds the name without a prefix at the end.

const PREFIXES: Readonly<Record<string, string>> = { w: "-webkit-", m: "-moz-", s: "-ms-", o: "-o-" };

const SIDES = "-top,-right,-bottom,-left";
const LINE = "{,-width,-style,-color}";
const SPACING = `{margin,padding}{,${SIDES}}`;
const FLEX = `w:align-content s:flex-line-pack align-content wm:box-align w+align-items s:flex-align w:align-self
  s:{flex-item,grid-row}-align align-self w:{box-,}flex m:box-flex s+flex ws+flex-flow w:flex-basis
  s:flex-preferred-size flex-basis w:{box-orient,box-direction,flex-direction} m:box-{orient,direction}
  s+flex-direction w:flex-grow s:flex-positive flex-grow w:flex-shrink s:flex-negative flex-shrink ws+flex-wrap
  wm:box-pack s:flex-pack w+justify-content w:{box-ordinal-group,order} m:box-ordinal-group s:flex-order order`;
const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"];
const RADII = CORNERS.map((at) => `w:border-${at}-radius m:border-radius-${at.replace("-", "")} border-${at}-radius`);
const BORDERS = `border-{width,style,color} border{${SIDES}}${LINE} wm+border-radius ${RADII.join(" ")}
  wmo+border-image{,-source,-slice,-width,-outset,-repeat}`;
const OUTLINE = `outline${LINE} outline-offset`;
const BACKGROUND_BOX = "wm+background-clip background-origin wmo+background-size";
const SHADOW = "box-decoration-break wm+box-shadow";
const LIST = "list-style{,-position,-type,-image}";
const MOTION = `nav-{index,up,right,down,left} wmso+transition{,-delay,-timing-function,-duration,-property}
  wmso+transform{,-origin}
  wmso+animation{,-name,-duration,-play-state,-timing-function,-delay,-iteration-count,-direction}`;

const FONT = `font{,-family,-size,-weight,-style,-variant,-size-adjust,-stretch,-effect}
  font-emphasize{,-position,-style} font-smooth line-height`;

/** The groups that the `csscomb` and `yandex` orders share, but for the places of two properties. */
function boxGroups(isYandex: boolean): string[] {
  const collapse = "border-collapse";
  return [
    "position z-index top right bottom left",
    `display visibility float clear overflow{,-x,-y} s:overflow-{x,y} ${isYandex ? "w:overflow-scrolling" : ""}
      clip zoom ${FLEX}`,
    `wm+box-sizing {,min-,max-}width {,min-,max-}height ${SPACING}`,
    `table-layout empty-cells caption-side border-spacing ${isYandex ? "" : collapse} ${LIST}`,
    `content quotes counter-{reset,increment} resize cursor wms+user-select ${MOTION} text-align wms+text-align-last
      vertical-align white-space text-decoration text-emphasis{,-color,-style,-position} text-indent s+text-justify
      {letter,word}-spacing s:writing-mode text-{outline,transform,wrap,overflow} s:text-overflow
      text-overflow-{ellipsis,mode} s+word-wrap word-break s:word-break mo+tab-size wm+hyphens pointer-events`,
    `opacity s:interpolation-mode color border ${isYandex ? collapse : ""} ${BORDERS} ${OUTLINE}
      background{,-color,-image,-repeat,-attachment,-position} background-position-x s:background-position-x
      background-position-y s:background-position-y ${BACKGROUND_BOX} ${SHADOW} text-shadow`,
  ];
}

const ZEN = `position top right bottom left z-index display visibility float clear overflow s:overflow-{x,y}
  overflow-{x,y} w:overflow-scrolling clip ${FLEX} wm+box-sizing ${SPACING} {min-,max-,}{width,height} ${OUTLINE}
  border{,-spacing,-collapse} ${BORDERS} wmo+border{${SIDES},-corner,-${CORNERS.join(",-")}}-image
  background{,-color,-image,-attachment,-position} s:background-position-{x,y} background-position-{x,y}
  ${BACKGROUND_BOX} background-repeat ${SHADOW} color table-layout caption-side empty-cells ${LIST} quotes content
  counter-{increment,reset} s:writing-mode {vertical,text}-align wms+text-align-last text-decoration
  text-emphasis{,-position,-style,-color} text-indent s+text-justify text-{outline,transform,wrap} s+text-overflow
  text-overflow-{ellipsis,mode} text-shadow white-space word-spacing s+word-{wrap,break} mo+tab-size wm+hyphens
  letter-spacing font{,-weight,-style,-variant,-size-adjust,-stretch,-size,-family} src line-height opacity
  s:interpolation-mode ws+filter resize cursor ${MOTION} pointer-events unicode-bidi direction wm+columns
  wm+column-{span,width,count,fill,gap} wm+column-rule${LINE} {,page-}break-{before,inside,after} orphans widows
  s+zoom {max,min,user}-zoom orientation`;

export function presetOrder(name: "csscomb" | "zen" | "yandex"): string[][] {
  const groups = name === "zen" ? [ZEN] : name === "yandex" ? [...boxGroups(true), FONT] : [FONT, ...boxGroups(false)];
  return groups.map((group) => group.split(/\s+/).flatMap(withoutBraces).flatMap(withPrefixes));
}

function withoutBraces(word: string): string[] {
  const match = /\{(.*?)\}/.exec(word);
  return match === null ? [word] : match[1].split(",").flatMap((part) => withoutBraces(word.replace(match[0], part)));
}

function withPrefixes(word: string): string[] {
  const [vendors, mark, name] = word.split(/([:+])/);
  if (mark === undefined) return [word];
  const names = [...vendors].map((vendor) => PREFIXES[vendor] + name);
  return mark === "+" ? [...names, name] : names;
}
