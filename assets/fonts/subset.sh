#!/usr/bin/env bash
# Remakes regular.ttf and bold.ttf from Inter 4.1 (npm inter-ui). Needs `pip install fonttools brotli`.
# Kerning and ligatures are dropped so that a line's width is the sum of its advances in every painter.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
tar xzf "$(npm pack --silent inter-ui@4.1.1)"

latin=20-7E,A0-17F,218-21B
greek_and_cyrillic=386-3CE,401,404,406,407,410-44F,451,454,456,457
signs=1D62,1D63,2009,2013,2014,2018,2019,201C,201D,2022,2026,202F,2032,2039,203A,2070,2074-2079,207B,2080-2089,20AC
maths=2016,2190-2193,2211,2212,221A,221E,222B,2248,2260,2264,2265,2713,2C7C

subset() {
  pyftsubset "package/web/Inter-$1.woff2" --output-file="$here/$2.ttf" --no-hinting --layout-features= \
    --drop-tables+=GPOS,GSUB,GDEF,STAT --notdef-outline --name-IDs=0,1,2,4,6,13 \
    --unicodes="$latin,$greek_and_cyrillic,$signs,$maths"
  python3 -c 'import sys; from fontTools.ttLib import TTFont
font = TTFont(sys.argv[1], recalcTimestamp=False); font.flavor = None; font.save(sys.argv[1])' "$here/$2.ttf"
}
subset Regular regular
subset SemiBold bold
cp package/LICENSE.txt "$here/OFL.txt"
