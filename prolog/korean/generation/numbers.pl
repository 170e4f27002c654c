:- encoding(utf8).
:- module(korean_numerals, [quantity//1, date//1]).
/** <module> Counts, dates and clock times in Korean

What was spelled out is spelled out again, and digits stay digits.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

%!  quantity(+Quantity)// is det.
quantity(Quantity) -->
    { has(Quantity, count, Count), value(Quantity, hedges, [], Hedges) },
    ( { has(Quantity, per, Unit), rate(Unit, Rate) } -> [Rate/'NNG'] ; [] ),
    foldl(leading_hedge, Hedges),
    ( { has(Quantity, ordinal) } -> ordinal(Count, Quantity) ; cardinal(Count, Quantity) ),
    foldl(trailing_hedge, Hedges).

rate(hour, 시속). rate(minute, 분속). rate(second, 초속).

leading_hedge(the_past) --> !, [지난/'MM'].
leading_hedge(Hedge) --> ( { sense_key(Hedge, Key) } -> [Key/'MM'] ; [] ).

trailing_hedge(Hedge) -->
    (   { memberchk(Hedge-Word, [more_than-이상, at_most-이하, less_than-미만, nearly-가까이, about-정도]) }
    ->  [Word/'NNG']
    ;   []
    ).

ordinal(Count, Quantity) -->
    (   { has(Quantity, bare_number), \+ has(Quantity, role, genitive), integer(Count),
          nth1(Count, [첫째, 둘째, 셋째, 넷째, 다섯째, 여섯째, 일곱째, 여덟째, 아홉째, 열째], Word) }
    ->  [Word/'NR']
    ;   { has(Quantity, spelled) ; class_of(Quantity, time_unit) }
    ->  cardinal(Count, Quantity), [째/'XSN']
    ;   [제/'XPN'], cardinal(Count, Quantity)
    ).

cardinal(Count, Quantity) -->
    { has(Quantity, spelled), float(Count), Whole is truncate(Count), Count =:= Whole + 0.5 }, !,
    cardinal(Whole, Quantity), [반/'NNG'].
cardinal(Count, Quantity) -->
    { once(numeral(Count, Quantity, Numeral)), has(Quantity, word, Counter) },
    [Numeral/'NR'],
    (   { has(Quantity, bare_number) } -> []
    ;   { sub_atom(Numeral, _, 1, 0, Last), char_type(Last, digit(_)) ; Counter == 째 } -> [Counter/'XSN']
    ;   [Counter/'NNB']
    ).

numeral(vague(Sense), _, Numeral) :- sense_key(Sense, Numeral).
numeral(text(Numeral), _, Numeral).
numeral(range(Low, High), _, Numeral) :-
    digits(Low, From), digits(High, To), atomic_list_concat([From, ~, To], Numeral).
numeral(fraction(Over, Under), _, Numeral) :- format(atom(Numeral), '~w분의 ~w', [Under, Over]).
numeral(1, Quantity, 첫) :- has(Quantity, spelled), has(Quantity, word, 번째).
numeral(Count, Quantity, Numeral) :-
    has(Quantity, spelled), integer(Count), Count > 0,
    (   Count < 100, \+ sino_korean(Quantity) -> native(Count, Quantity, Numeral)
    ;   in_groups(sino, Count, Numeral)
    ).
numeral(Count, _, Numeral) :- digits(Count, Numeral).

sino_korean(Quantity) :-
    has(Quantity, word, Counter),
    ( in_group(Counter, sino_korean_counter) ; class_in(Quantity, [currency, rate]) ), !.

native(Count, Quantity, Numeral) :-
    Tens is Count // 10, Units is Count mod 10,
    nth0(Tens, ['', 열, 스물, 서른, 마흔, 쉰, 예순, 일흔, 여든, 아흔], Ten),
    nth0(Units, ['', 하나, 둘, 셋, 넷, 다섯, 여섯, 일곱, 여덟, 아홉], Unit),
    (   has(Quantity, bare_number), \+ has(Quantity, prenominal) -> atom_concat(Ten, Unit, Numeral)
    ;   Count =:= 20 -> Numeral = 스무
    ;   nth1(Units, [한, 두, 세, 네], Short) -> atom_concat(Ten, Short, Numeral)
    ;   atom_concat(Ten, Unit, Numeral)
    ).

digits(Count, Numeral) :-
    (   integer(Count), Count >= 10 000, Count mod 100 =:= 0 -> in_groups(=, Count, Numeral)
    ;   integer(Count), Count >= 10 000 -> format(atom(Numeral), '~D', [Count])
    ;   format(atom(Numeral), '~w', [Count])
    ).

% Korean counts in myriads: 3억 5000만. Spell writes a number below 10,000.
in_groups(Spell, Count, Numeral) :-
    findall(Group,
            ( member(Power-Name, [12-조, 8-억, 4-만, 0-'']),
              ( Power =:= 12 -> Value is Count // 10^12 ; Value is Count // 10^Power mod 10 000 ), Value > 0,
              ( Spell-Value-Name == sino-1-만 -> Text = '' ; call(Spell, Value, Text) ),
              atom_concat(Text, Name, Group) ),
            Groups),
    atomic_list_concat(Groups, ' ', Numeral).

sino(Value, Text) :-
    findall(Piece,
            ( member(Power-Name, [3-천, 2-백, 1-십, 0-'']), Digit is Value // 10^Power mod 10,
              nth1(Digit, [일, 이, 삼, 사, 오, 육, 칠, 팔, 구], Word),
              ( Digit =:= 1, Power > 0 -> Piece = Name ; atom_concat(Word, Name, Piece) ) ),
            Pieces),
    atomic_list_concat(Pieces, Text).

%!  date(+Parts)// is det.
date(Parts) -->
    ( { selectchk(before_christ, Parts, Rest) } -> [기원전/'NNG'], date(Rest) ; foldl(date_part, Parts) ).

date_part(year(Year)) --> unit(Year, 년).
date_part(years(From, To)) --> { atomic_list_concat([From, ~, To], Years) }, unit(Years, 년).
date_part(decade(Year)) --> unit(Year, 년대).
date_part(month(Month)) --> unit(Month, 월).
date_part(day(Day)) --> unit(Day, 일).
date_part(clock(Hour, Minute, Half)) -->
    ( { memberchk(Half-Word, [am-오전, pm-오후]) } -> [Word/'NNG'] ; [] ),
    unit(Hour, 시),
    ( { Minute == 0 } -> [] ; unit(Minute, 분) ).

unit(Value, Unit) --> { format(atom(Digits), '~w', [Value]) }, [Digits/'NR', Unit/'XSN'].
