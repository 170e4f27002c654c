:- encoding(utf8).
:- module(german_numbers, [digits_reading/2, numeral_reading/2, cardinal/2, joined_numbers/2]).
/** <module> Numbers and dates

A point groups thousands and a comma opens the fraction, so 1.000,5 is a thousand and a half. A Billion is
a million millions.
*/
:- use_module('../meaning/features').
:- use_module(lexicon).

%!  digits_reading(+Form, -Reading) is det.
digits_reading(Form, Reading) :-
    (   atom_concat(Digits, '.', Form), atom_number(Digits, Value)
    ->  quantity(Form, [count=Value, ordinal=true], Reading)
    ;   digits_value(Form, Value) -> quantity(Form, [count=Value], Reading)
    ;   atomic_list_concat([H, M], :, Form), atom_length(M, 2), atom_number(H, Hour), atom_number(M, Minute)
    ->  quantity(Form, [kind=date, date=[clock(Hour, Minute)]], Reading)
    ;   atomic_list_concat(Fields, '.', Form), maplist(atom_number, Fields, [Day, Month, Year]), Month =< 12
    ->  quantity(Form, [cat=noun, kind=date, date=[year(Year), month(Month), day(Day)]], Reading)
    ;   quantity(Form, [kind=literal], Reading)
    ).

digits_value(Form, Value) :-
    atomic_list_concat([Whole|Fraction], ',', Form), split_string(Whole, ". ", "", [Lead|Groups]),
    forall(member(Group, Groups), string_length(Group, 3)), atomic_list_concat([Lead|Groups], Integer),
    (   Fraction = [] -> Plain = Integer
    ;   Fraction = [Places], atomic_list_concat([Integer, Places], '.', Plain)
    ),
    atom_length(Plain, Length), Length < 40, atom_number(Plain, Value).

quantity(Word, Features, Reading) :-
    set(reading{cat:num, pos:num, kind:quantity, word:Word, senses:[sense(Word, num, [], number, [])]},
        Features,
        Reading).

%!  numeral_reading(+Word, -Reading) is semidet.
%   "dreihundertzwölf", "zwanzigsten", "zweieinhalb". A bare "ein" is the article.
numeral_reading(Word, Reading) :-
    (   Word \== ein, cardinal(Word, Value) -> quantity(Word, [count=Value], Reading)
    ;   Word == anderthalb -> quantity(Word, [count=1.5], Reading)
    ;   atom_concat(Whole, einhalb, Word), cardinal(Whole, Less)
    ->  Value is Less + 0.5, quantity(Word, [count=Value], Reading)
    ;   member(Ending, [e, en, er, es, em]), atom_concat(Stem, Ending, Word), ordinal(Stem, Value)
    ->  quantity(Word, [count=Value, ordinal=true], Reading)
    ).

ordinal(Stem, Value) :- table_row(german_numeral(Stem, ordinal, Value)).
ordinal(Stem, Value) :- atom_concat(Word, t, Stem), cardinal(Word, Value), between(2, 19, Value).
ordinal(Stem, Value) :- atom_concat(Word, st, Stem), cardinal(Word, Value), Value >= 20.

%!  cardinal(+Word, -Value) is semidet.
cardinal(Word, Value) :- scaled([tausend-1000, hundert-100], Word, Value), !.

scaled([], Word, Value) :-
    (   table_row(german_numeral(Word, Kind, Value)), memberchk(Kind, [unit, teen, tens])
    ;   atomic_list_concat([Unit, Tens], und, Word),
        table_row(german_numeral(Unit, unit, Low)), table_row(german_numeral(Tens, tens, High)),
        Value is Low + High
    ).
scaled([Name-Times|Smaller], Word, Value) :-
    (   atomic_list_concat([Before, After], Name, Word)
    ->  ( Before == '' -> Factor = 1 ; scaled(Smaller, Before, Factor) ),
        ( After == '' -> Rest = 0 ; ( Tail = After ; atom_concat(und, Tail, After) ),
          scaled(Smaller, Tail, Rest) ),
        Value is Factor * Times + Rest
    ;   scaled(Smaller, Word, Value)
    ).

%!  joined_numbers(+Tokens, -Joined) is det.
%   "2,5 Millionen", "3. Mai 1990", "8 Uhr" and "halb drei" become one token each.
joined_numbers([], []).
joined_numbers([First, Second|Tokens], Joined) :-
    joined(First, Second, Features), !,
    has(First, form, One), has(Second, form, Other), words(Form, [One, Other]), has(Second, to, To),
    quantity(Form, Features, Reading), set(First, [form=Form, to=To, readings=[Reading]], Token),
    joined_numbers([Token|Tokens], Joined).
joined_numbers([Token|Tokens], [Token|Joined]) :- joined_numbers(Tokens, Joined).

joined(First, Second, [count=Value]) :-
    has(Second, lower, Word), member(Ending, ['', en, n]), atom_concat(Name, Ending, Word),
    table_row(german_numeral(Name, magnitude, Times)),
    (   number_of(First, Number), \+ has(Number, ordinal), has(Number, count, Factor) -> true
    ;   has(First, lower, Article), memberchk(Article, [eine, einer]), Factor = 1
    ),
    Exact is rationalize(Factor) * Times, ( integer(Exact) -> Value = Exact ; Value is float(Exact) ).
joined(First, Second, [cat=noun, kind=date, date=[month(Month), day(Day)]]) :-
    number_of(First, Number), has(Number, ordinal), has(Number, count, Day), month(Second, Month).
joined(First, Second, [cat=noun, kind=date, date=[year(Year)|Date]]) :-
    number_of(Second, Number), has(Number, count, Year), integer(Year), between(1000, 2200, Year),
    (   month(First, Month) -> Date = [month(Month)]
    ;   number_of(First, Day), has(Day, date, Date), Date = [month(_)|_]
    ).
joined(First, Second, [cat=noun, kind=date, date=Date]) :-
    has(Second, form, 'Uhr'), number_of(First, Number),
    ( has(Number, date, Date) -> true ; has(Number, count, Hour), Date = [clock(Hour, 0)] ).
joined(First, Second, [cat=noun, kind=date, date=[clock(Hour, 30)]]) :-
    has(First, lower, halb), number_of(Second, Number), has(Number, count, Next), integer(Next),
    between(1, 12, Next), Hour is Next - 1.

number_of(Token, Reading) :- has(Token, readings, [Reading|_]), has(Reading, pos, num).

month(Token, Month) :- has(Token, lower, Word), table_row(german_numeral(Word, month, Month)).
