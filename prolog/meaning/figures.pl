:- encoding(utf8).
:- module(meaning_figures, [text_figures/3, gloss_figure/3, hinted_values/2, number_word/4]).
/** <module> The numbers in a text, by value

They are read from the text itself, so that no fault of a parse can hide one. A figure is a dict:

  | values   | what it may mean, the likeliest first: the 2 of "2 to 3 million" is 2 or 2,000,000        |
  | unit     | km, dollar, percent, clock (an hour of the day), calendar_month, … or none                |
  | written  | digits, words, or hint: a word that need not be a number, such as "one", "both" or "May"  |
  | from, to | its characters, counted from 0                                                            |

Korean and Thai numerals that are spelled out are also other words, so they are left to analysis.
*/
:- use_module('../dprolog/ext').
:- use_module('../lexicon', [remembered/3]).
:- use_module(features).

%!  text_figures(+Language, +Text, -Figures) is det.
text_figures(Language, Text, Figures) :-
    string_lower(Text, Lower), string_codes(Lower, Codes), length(Codes, Length),
    figures(Codes, 0'\s, 0, scan(Language, Text, Length), none, Found),
    with_dates(Found, Dated), with_ranges(Dated, Figures).

% Before is what the last word says of a number that may follow it: 오후, $.
figures([], _, _, _, _, []).
figures([Code|Codes], Previous, At, Scan, Before, Figures) :-
    Scan = scan(Language, _, Length),
    (   Code == 0'\s
    ->  Next is At + 1, figures(Codes, Code, Next, Scan, Before, Figures)
    ;   may_start(Previous, Code), phrase(item(Language, Before, Item), [Code|Codes], Rest)
    ->  length(Rest, Left), To is Length - Left,
        (   is_list(Item)
        ->  foldl(placed(Scan, At, To), Item, Figures, More), After = none
        ;   Figures = More, After = Item
        ),
        figures(Rest, 0'., To, Scan, After, More)
    ;   Next is At + 1, figures(Codes, Code, Next, Scan, none, Figures)
    ).

may_start(Previous, Code) :-
    (   memberchk(Code, `-−`) -> memberchk(Previous, `\s(`) ; letter(Previous) -> \+ letter(Code) ; true ).

letter(Code) :- Code >= 0'a, code_type(Code, alpha), \+ digit_weight(Code, _).

placed(scan(Language, Text, _), From, To, Written-Values-Unit, [Figure|Rest], Rest) :-
    Plain = figure{written:Written, values:Values, unit:Unit, from:From, to:To}, Length is To - From,
    (   Unit == calendar_month, Language == en, sub_string(Text, From, Length, _, Name)
    ->  (   string_lower(Name, Name) -> set(Plain, [written=hint], Figure)
        ;   ( Length =< 3 ; Name == "March", From =:= 0 ) -> set(Plain, [written=hint, capital=true], Figure)
        ;   Figure = Plain
        )
    ;   Figure = Plain
    ).

item(Language, _, Figures) --> ( "-" ; "−" ), digit_groups(Groups), !, in_digits(Language, minus, Groups, Figures).
item(de, Before, [words-Values-clock, words-[30]-minute]) -->
    "halb ", word(de, digit, Next), whole, !, { Hour is Next - 1 }, hours(de, Before, Hour, Values).
item(Language, Before, Figures) --> digit_groups(Groups), !, in_digits(Language, Before, Groups, Figures).
item(Language, _, Item) --> word(Language, Kind, Value), { Kind \== unit }, !, opened(Kind, Value, Language, Item).

opened(sign, Unit, _, sign(Unit)) --> [].
opened(minus, _, _, minus) --> whole.
opened(half_day, Hours, ko, half_day(Hours)) --> ( "에" -> [] ; [] ).
opened(month, Month, _, [words-[Month]-calendar_month]) --> whole.
opened(hint, Values, _, [hint-Values-none]) --> ending, whole.
opened(ordinal, Value, _, [hint-[Value]-ordinal]) --> ending, whole.
opened(Kind, Value0, Language, [Written-Values-Unit]) -->
    { memberchk(Kind, [digit, times]), spaced(Language), First =.. [Kind, Value0] },
    numerals(Language, First, Pieces), { total([First|Pieces], Value) },
    ( whole -> { Glued = false } ; { Language == de, Glued = true } ),
    measured(Language, none, Value, Values, Unit),
    { ( Value =:= 1 ; Glued == true ) -> Written = hint ; Written = words }.

		 /* Digits */

% 1,234.5 is [g(none, "1"), g(',', "234"), g('.', "5")].
digit_groups([g(none, Digits)|Groups]) --> digits(Digits), later_groups(Groups).

later_groups([g(Mark, Digits)|Groups]) --> [Code], { memberchk(Code, `.,:`) }, digits(Digits), !,
    { char_code(Mark, Code) }, later_groups(Groups).
later_groups([g(' ', [A, B, C])|Groups]) --> " ", digits([A, B, C]), { A =:= 0 }, !, later_groups(Groups).
later_groups([]) --> [].

digits([Digit|Digits]) --> [Code], { digit_weight(Code, Digit) }, ( digits(More) -> { Digits = More } ; { Digits = [] } ).

digit_weight(Code, Weight) :-
    (   Code =< 0'9 -> Code >= 0'0, Weight is Code - 0'0 ; between(0x0E50, 0x0E59, Code), Weight is Code - 0x0E50 ).

in_digits(Language, Before, [g(_, Hours), g(Mark, [M1, M2])|Seconds], [digits-Values-clock|Minutes]) -->
    { whole_value(Hours, Hour), Hour =< 24, M1 < 6 },
    (   { Mark == (:), Seconds = [] } -> ( unit(Language, clock) -> [] ; [] )
    ;   { Mark == '.', Seconds = [] }, ( unit(Language, clock) -> [] ; \+ \+ half_day(Language, _) )
    ),
    !,
    hours(Language, Before, Hour, Values),
    { Minute is 10 * M1 + M2, ( Minute =:= 0 -> Minutes = [hint-[0]-minute] ; Minutes = [digits-[Minute]-minute] ) }.
in_digits(Language, Before, Groups, [digits-Values-Unit]) -->
    { grouped_value(Language, Groups, Lead) }, !,
    ( { Before == sign(ordinal) } -> { Pieces = [] } ; numerals(Language, digit(Lead), Pieces) ),
    { total([digit(Lead)|Pieces], Value) },
    measured(Language, Before, Value, Values0, Unit),
    { findall(Other, ( Pieces == [], other_reading(Language, Groups, Value, Other) ), Others),
      append(Values0, Others, Sizes) },
    signed(Before, Sizes, Values).
in_digits(_, _, Groups, Figures) -->
    { findall(digits-[Value]-none, ( member(g(_, Digits), Groups), whole_value(Digits, Value) ), Figures) }.

signed(Before, Sizes, Values) -->
    (   ( { Before == minus } ; \+ \+ ( ( " degrees" ; " grad" ; [] ), ( " below" ; " unter null" ) ) )
    ->  { findall(Value, ( member(Size, Sizes), Value is -Size ), Values) }
    ;   { Values = Sizes }
    ).

grouped_value(Language, [g(_, Lead)|Groups], Value) :-
    (   Language == de -> member(Thousands-Point, ['.'-(','), ' '-'.']) ; Thousands-Point = (',')-'.' ),
    append(Whole, Tail, Groups),
    forall(member(g(Mark, Digits), Whole), ( memberchk(Mark, [Thousands, ' ']), length(Digits, 3) )),
    ( Tail = [] -> Fraction = [] ; Tail = [g(Point, Fraction)] ),
    findall(Digits, member(g(_, Digits), Whole), Middle), append([Lead|Middle], Integer),
    append(Integer, Fraction, All), whole_value(All, Scaled), length(Fraction, Places),
    Value is Scaled rdiv 10 ^ Places, !.

whole_value(Digits, Value) :- foldl([Digit, Sum0, Sum]>>( Sum is Sum0 * 10 + Digit ), Digits, 0, Value).

% Thai counts years from the Buddha.
other_reading(th, [_], Year, Other) :- Year > 1500, Year < 2800, Other is Year - 543.

		 /* Numerals and magnitudes */

numerals(Language, Last, [Piece|Pieces]) --> next_numeral(Language, Last, Piece), !, numerals(Language, Piece, Pieces).
numerals(_, _, []) --> [].

next_numeral(Language, _, times(Times)) -->
    ( " " -> { Apart = true } ; "-" -> { Apart = true } ; { Apart = false } ), ( "여" -> blank ; [] ),
    word(Language, times, Times),
    (   { Language == ko, Apart == true } -> \+ \+ ( whole ; word(ko, unit, _) ; word(ko, times, _) ; "명" ; "개" )
    ;   { Language == en } -> whole
    ;   { Language == de, Times >= 1000000 } -> whole, ( ".", \+ \+ " " -> [] ; [] )
    ;   []
    ).
next_numeral(ko, times(Times), digit(Value)) -->
    blank, digit_groups(Groups), { grouped_value(ko, Groups, Value), Value < Times },
    \+ ( blank, word(ko, times, Later), { Later >= Times, Times >= 10000 } ).
next_numeral(en, times(_), digit(Value)) --> " ", ( "and " -> [] ; [] ), word(en, digit, Value), whole.
next_numeral(en, digit(Tens), digit(Value)) -->
    { integer(Tens), between(20, 90, Tens), Tens mod 10 =:= 0 }, ( "-" ; " " ),
    ( word(en, digit, Value) ; word(en, ordinal, Value) ), { Value < 10 }, whole.
next_numeral(de, Last, digit(Value)) -->
    ( "und" -> [] ; { Last = times(_) } ), ( word(de, digit, Value) ; word(de, ordinal, Value), ending ).

% A magnitude multiplies all before it that is smaller: 3억 5천만, two hundred thousand.
total(Pieces, Value) :- foldl(stacked, Pieces, [], Stack), pairs_values(Stack, Terms), sum_list(Terms, Value).

stacked(digit(Value), Stack, [1-Value|Stack]).
stacked(times(Times), Stack0, [Times-Product|Stack]) :-
    smaller(Stack0, Times, Terms, Stack),
    ( Terms == [] -> Product = Times ; sum_list(Terms, Sum), Product is Sum * Times ).

smaller([Size-Term|Stack0], Times, [Term|Terms], Stack) :- Size =< Times, !, smaller(Stack0, Times, Terms, Stack).
smaller(Stack, _, [], Stack).

% A small number beside the name of a month is a day, and makes a month of "May".
with_dates([First0, Second0|Figures0], [First|Figures]) :-
    has(First0, to, End), has(Second0, from, Start), Start - End =< 4,
    ( dated(First0, Second0, First, Second) ; dated(Second0, First0, Second, First) ), !,
    with_dates([Second|Figures0], Figures).
with_dates([Figure|Figures0], [Figure|Figures]) :- with_dates(Figures0, Figures).
with_dates([], []).

dated(Month0, Number0, Month, Number) :-
    has(Month0, unit, calendar_month), \+ has(Month0, written, digits), has(Number0, written, digits),
    has(Number0, unit, Unit), memberchk(Unit, [none, ordinal]), has(Number0, values, [Value|_]),
    (   Value =< 31 -> set(Number0, [unit=day], Number) ; Value > 1000, Number = Number0 ),
    ( has(Month0, capital, true) -> set(Month0, [written=words], Month) ; Month = Month0 ), \+ has(Month, written, hint).

with_ranges([Low0, High|Figures0], [Low|Figures]) :-
    has(Low0, to, End), has(High, from, Start), Start - End =< 5, Start > End,
    has(Low0, values, [Value|Values]), has(High, values, [Top|_]), !,
    findall(Scaled, ( has(Low0, unit, none), member(Times, [1000, 10000, 1000000, 100000000, 1000000000]),
                      Scaled is Value * Times, Scaled < Top, Scaled * 20 > Top ), More),
    append([Value|Values], More, All), set(Low0, [values=All], Low),
    (   integer(Value), between(1000, 2200, Value), integer(Top), Top < 100, Start - End =:= 1
    ->  Year is Value // 100 * 100 + Top, add(High, values, [Year], Next)
    ;   Next = High
    ),
    with_ranges([Next|Figures0], Figures).
with_ranges([Figure|Figures0], [Figure|Figures]) :- with_ranges(Figures0, Figures).
with_ranges([], []).

		 /* Units */

measured(en, sign(Unit), Value, [Scaled], Unit) -->
    [Letter], { memberchk(Letter-Times, [0'k-1000, 0'm-1000000, 0'b-1000000000]) }, whole, !, { Scaled is Value * Times }.
measured(_, sign(Unit), Value, [Value], Unit) --> !.
measured(Language, Before, Value, Values, clock) -->
    { integer(Value), Value =< 24 },
    ( unit(Language, clock) -> [] ; { Language == en }, \+ \+ half_day(Language, _) ), !,
    hours(Language, Before, Value, Values).
measured(en, _, Value, [Value], ordinal) --> ( "st" ; "nd" ; "rd" ; "th" ), whole, !.
measured(Language, _, Value, [Value], Unit) --> unit(Language, Unit), !.
measured(_, _, Value, [Value], none) --> [].

unit(Language, Unit) -->
    ( "여" -> [] ; [] ), ( "-" -> [] ; blank ), ( { Language == de }, "us-" -> [] ; [] ),
    word(Language, unit, Unit), ( { spaced(Language) } -> ending, whole ; \+ ( [Code], { between(0'a, 0'z, Code) } ) ).

hours(Language, Before, Hour, Values) -->
    (   { spaced(Language) }, half_day(Language, Offset) -> [] ; { Before = half_day(Offset) } -> [] ; { Offset = none } ),
    {   Hour mod 12 =:= 0 -> Values = [Hour, 0, 12, 24]
    ;   Hour > 12 -> Values = [Hour]
    ;   Offset == none -> Later is Hour + 12, Values = [Hour, Later]
    ;   Exact is Hour + Offset, Values = [Exact]
    }.

half_day(Language, Offset) --> blank, word(Language, half_day, Offset), whole.

blank --> ( " " -> [] ; [] ).
ending --> ( [Code], { memberchk(Code, `snrme`) }, ( "n" ; [] ), whole -> [] ; [] ).
whole --> \+ ( [Code], { letter(Code) } ).

spaced(en).
spaced(de).

		 /* The table */

% The longest word of the table that the text starts with, in each of its uses.
word(Language, Kind, Value, [First|Codes], Rest) :-
    remembered(number_words(Language, First), Words, words_from(Language, First, Words)),
    member(w(Spelling, _, _), Words), append(Spelling, Rest, Codes), !,
    member(w(Spelling, Kind, Value), Words).

words_from(Language, First, Words) :-
    remembered(number_words(Language), Entries, findall(Entry, table_entry(Language, Entry), Entries)),
    findall(Order-w(Spelling, Kind, Value),
            (   bagof(V, member(e([First|Spelling], Kind, V), Entries), Values),
                ( Kind == hint -> Value = Values ; Values = [Value|_] ),
                length(Spelling, Length), Order is -Length
            ),
            Keyed),
    keysort(Keyed, Sorted), pairs_values(Sorted, Words).

table_entry(Language, e(Codes, Kind, Value)) :- number_word(Language, Kind, Phrase, Value), atom_codes(Phrase, Codes).

%!  number_word(+Language, ?Kind, ?Phrase, ?Value) is nondet.
%   By dictionaries/shared/numbers.tsv.
number_word(Language, Kind, Phrase, Value) :-
    member(Scope, [Language, any]), ext(number_words(Scope, Kind, Text)),
    atomic_list_concat(Items, ' ', Text), member(Item, Items), atomic_list_concat([Word, Meaning], =, Item),
    atomic_list_concat(Parts, '_', Word), atomic_list_concat(Parts, ' ', Phrase),
    ( atom_number(Meaning, Number) -> Exact is rationalize(Number), Value = Exact ; Value = Meaning ).

%!  gloss_figure(+Gloss, -Values, -Unit) is semidet.
%   A word's English is nothing but a number with its unit: 사흘 is "three days".
gloss_figure(Gloss, Values, Unit) :-
    gloss_figures(Gloss, [Figure]), atom_length(Gloss, Length),
    _{from:0, to:Length, values:Values, unit:Unit, written:Written} :< Figure, Written \== hint, Unit \== none.

%!  hinted_values(+Gloss, -Values) is det.
%   Every number that a word's English may stand for.
hinted_values(Gloss, Values) :-
    gloss_figures(Gloss, Figures), findall(Value, ( member(Figure, Figures), holds(Figure, values, Value) ), Values).

gloss_figures(Gloss, Figures) :- remembered(gloss_figures(Gloss), Figures, text_figures(en, Gloss, Figures)).
