:- encoding(utf8).
:- module(english_numbers, [quantity//1, ordinal//1, date//1, year//1, amount//1]).
/** <module> Numbers, dates and sums of money
*/
:- use_module('../../meaning/features').
:- use_module(lexicon).
:- use_module(words).

%!  quantity(-Node)// is semidet.
%   "about 2.8 million", "twenty-five", "5 to 10". The end of a range is a conjunct.
quantity(Node) -->
    approximators(Adverbs), cardinal(First),
    (   [Link], { has(Link, low, Low), memberchk(Low, [-, –, to]) }, cardinal(Second),
        { has(First, count, Least), has(Second, count, Most), number(Least), number(Most),
          ( Low == to -> Least < Most ; true ) }
    ->  { set(Second, [role=conjunct, conjunction=to], End), Parts = [End|Adverbs] }
    ;   { Parts = Adverbs }
    ),
    { with_parts(Parts, First, Node) }.

approximators([Adverb|Adverbs]) -->
    in(approximator, Word), { word_node(Word, modifier, adv, [role=adverb], Adverb) }, approximators(Adverbs).
approximators([]) --> [].

cardinal(Node) -->
    (   [First], { figure(First, Start) }
    ->  []
    ;   word(a, First), ahead(in(number(multiplier, _), _))
    ->  { Start = 1 }
    ;   in(number(multiplier, Start), First)
    ),
    ( { number(Start) } -> more_figures(First, 0, Start, Value, Words) ; { Value = Start, Words = [] } ),
    { number_node([First|Words], [count=Value], Node) }.

more_figures(_, Total0, Group0, Value, [Word|Words]) -->
    in(number(multiplier, Factor), Word), !,
    { (   Factor < 1000 -> Total = Total0, Group is Group0 * Factor
      ;   Total is Total0 + round(Group0 * Factor), Group = 0
      ) },
    more_figures(Word, Total, Group, Value, Words).
more_figures(Last, Total, Group0, Value, Words) -->
    ( { in(Last, number(multiplier, _)) }, word(and, And) -> { Words = [And, Word|More] } ; { Words = [Word|More] } ),
    [Word], { \+ has(Word, shape, digit), figure(Word, Own), in(Last, number(Kind, Size)),
              ( Kind == multiplier -> true ; Size >= 20, Own < 10 ) },
    !,
    { Group is Group0 + Own }, more_figures(Word, Total, Group, Value, More).
more_figures(_, Total, Group, Value, []) --> { Value is Total + Group }.

figure(Word, Value) :-
    has(Word, low, Low),
    (   has(Word, shape, digit)
    ->  atomic_list_concat(Groups, ',', Low), atomic_list_concat(Groups, Digits), atom_codes(Digits, Codes),
        forall(member(Code, Codes), ( code_type(Code, digit) ; memberchk(Code, `./`) )),
        ( atom_number(Digits, Number) -> Value = Number ; Value = Low )
    ;   in(Word, number(cardinal, Value))
    ->  true
    ;   hyphenated(Low, cardinal, Value)
    ).

hyphenated(Low, Kind, Value) :-
    sub_atom(Low, _, _, _, 'ty-'), atomic_list_concat([Tens, Units], -, Low),
    word_facts(Tens, First), memberchk(number(cardinal, Large), First),
    word_facts(Units, Second), memberchk(number(Kind, Small), Second), Value is Large + Small.

number_node(Words, Features, Node) :-
    joined(Words, [], Whole), has(Whole, low, Low), set(Whole, [lemma=Low], Word),
    word_node(Word, thing, num, [kind=quantity|Features], Node).

%!  ordinal(-Node)// is semidet.
ordinal(Node) --> [Word], { ordinal_value(Word, Value), number_node([Word], [count=Value, ordinal=true], Node) }.

ordinal_value(Word, Value) :-
    has(Word, low, Low),
    (   has(Word, shape, digit)
    ->  member(Suffix, [th, st, nd, rd]), atom_concat(Digits, Suffix, Low), whole_number(Digits, Value), !
    ;   in(Word, number(ordinal, Value)) -> true
    ;   hyphenated(Low, ordinal, Value)
    ).

whole_number(Digits, Value) :-
    atom_codes(Digits, Codes), Codes \== [], forall(member(Code, Codes), between(0'0, 0'9, Code)),
    number_codes(Value, Codes).

%!  amount(-Node)// is semidet.
%   "$5 million" is the noun dollar, with a count.
amount(Node) -->
    approximators(Adverbs),
    ( [Country], { has(Country, shape, upper) }, ahead(tag($, _)) -> { Names = [Country] } ; { Names = [] } ),
    tag($, Sign), quantity(Number),
    { with_parts(Adverbs, Number, Whole), with_role(count, Whole, Count),
      findall(Name, ( member(Word, Names), word_node(Word, thing, name, [kind=name, role=compound], Name) ), Parts),
      word_node(Sign, thing, noun, [kind=common], Unit), with_parts([Count|Parts], Unit, Node) }.

%!  date(-Node)// is semidet.
date(Node, Words, Rest) :-
    Words = [First|_], ( has(First, shape, digit) ; in(First, number(_, _)) ), !,
    once(date_fields(Fields, Words, Rest)), date_node(Words, Rest, Fields, Node).

%!  year(-Node)// is semidet.
%   A number that could be a year.
year(Node, Words, Rest) :- year_number(Year, Words, Rest), date_node(Words, Rest, [year(Year)], Node).

date_node(Words, Rest, Fields, Node) :-
    once(( append(Own, Tail, Words), same_term(Tail, Rest) )),
    joined(Own, [], Whole), has(Whole, form, Form),
    ( Own = [_], Fields = [month(_)] -> Part = noun ; Part = num ),
    set(Whole, [lemma=Form], Word), word_node(Word, thing, Part, [kind=date, date=Fields], Plain),
    (   has(Plain, sense, sense(_, _, [], _, Features))
    ->  Sense = sense(Form, Part, [], time, Features), set(Plain, [sense=Sense, senses=[Sense]], Node)
    ;   Node = Plain
    ).

date_fields(Fields) --> day(Day), optional(of), month(Month), with_year([month(Month), day(Day)], Fields).
date_fields(Fields) -->
    month(Month), day(Day), \+ tag(nns, _), with_year([month(Month), day(Day)], Fields).
date_fields(Fields) --> month(Month), with_year([month(Month)], Fields).
date_fields([clock(Hour, Minute)]) -->
    [Word], { has(Word, low, Low) },
    (   { atomic_list_concat([Hours, Minutes], :, Low), whole_number(Hours, Told), whole_number(Minutes, Minute) }
    ->  ( in(meridiem, Half) -> [] ; { Half = Word } )
    ;   { figure(Word, Told), integer(Told), Minute = 0 }, in(meridiem, Half)
    ),
    { Told =< 24, has(Half, low, Mark), ( Told < 12, sub_atom(Mark, 0, 1, _, p) -> Hour is Told + 12 ; Hour = Told ) }.
date_fields([year(Year)]) -->
    word(Low), { whole_number(Low, Year) }, in(era, Era), { \+ has(Era, shape, lower) }.
date_fields([decade(Year)]) -->
    word(Low), { atom_concat(Digits, s, Low), whole_number(Digits, Year), Year mod 10 =:= 0 }.

with_year(Fields, [year(Year)|Fields]) -->
    ( { Fields = [_, _] } -> optional(',') ; optional(of) ), year_number(Year), \+ tag(nns, _), !.
with_year(Fields, Fields) --> [].

optional(Low) --> ( word(Low) -> [] ; [] ).
month(Month) --> in(number(month, Month), Word), { \+ has(Word, shape, lower), \+ tagged(Word, [md, vb]) }.
day(Day) -->
    [Word], { ( has(Word, low, Low), whole_number(Low, Day) -> true ; ordinal_value(Word, Day) ),
              between(1, 31, Day) }.
year_number(Year) --> word(Low), { atom_length(Low, 4), whole_number(Low, Year), between(1000, 2100, Year) }.
