:- encoding(utf8).
:- module(korean_numbers, [quantity//1]).
/** <module> Numbers, counters, dates and clock times

A quantity is a noun whose `count` is a number, range(Low, High), fraction(Over, Under),
vague(Sense) or text(Digits). Its sense is its counter's. A date has `date`, a list of year/1,
decade/1, month/1, day/1 and clock/3.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module(stream).

%!  quantity(-Features)// is semidet.
quantity(Features, [Digits, Word|Rest0], Rest) :-
    tag(Digits, 'SN'), same_word(Digits, Word), run_together(Word, Morphemes), !,
    append([Digits|Morphemes], Rest0, Stream), quantity(Features, Stream, Rest).
quantity([kind=date, word=date, date=Parts, senses=[Sense]]) -->
    ( [Relative], { key(Relative, Key), memberchk(Key, [지난, 오는]) } ; [] ),
    date(Parts), !,
    { last(Parts, Finest), date_class(Finest, Class), Sense = sense(date, noun, [], Class, []) }.
quantity([kind=literal, word=Text, senses=[sense(Text, name, [Text], price, [literal])]]) -->
    [Sign, Digits], { form(Sign, Currency), memberchk(Currency, [$, '€', '£', '¥', '₩']), tag(Digits, 'SN') },
    !, { form(Digits, Amount), atom_concat(Currency, Amount, Text) }.
quantity([kind=literal, word=Text, senses=[sense(Text, name, [Text], Class, [literal])]]) -->
    [Left, Mark, Right],
    { tag(Left, 'SN'), tag(Right, 'SN'), form(Mark, Between),
      memberchk(Between-Written-Class, [(:)-(:)-moment, (-)-(-)-number, 대-(-)-number, (/)-(/)-number]),
      ( Between == 대 -> true ; same_word(Left, Right) ) },
    \+ ( { Between == (-) }, counter(Right, _, Bare, []), { Bare == [] } ),
    !,
    { form(Left, First), form(Right, Second), atomic_list_concat([First, Written, Second], Text) }.
quantity([kind=quantity, count=Count, hedges=Hedges, word=Key, senses=[Sense]|Features]) -->
    rate(Features, Features0),
    leading_hedges(Hedges, More),
    (   ordinal_number(Count0, Last) -> { Features0 = [ordinal=true|Features2] }
    ;   amount(Count0, Last, Features0, Features2)
    ),
    inner_hedge(More, More1),
    counter(Last, Counter, Features2, Features3), { numbered_part(Features0, Counter, Sense) },
    upper_bound(Count0, Sense, Count1),
    half(Count1, Count),
    ordinal_suffix(Sense, Features3),
    trailing_hedges(More1),
    { sense_key(Sense, Key) }.

% 3백만불 and 2000여채: the word after the figures was not known, and is a magnitude or 여, and a counter.
run_together(m(Key, Tag, _, Place, Notes), Morphemes) :-
    memberchk(Tag, ['NNP', 'NNG']), \+ first_sense(Key, [counter, noun], _),
    atom_concat(Front, Counter, Key), Front \== '', first_sense(Counter, [counter], _),
    ( atom_concat(Magnitude, 여, Front) -> More = [여-'XSN'] ; Magnitude = Front, More = [] ),
    spelled_pieces(Magnitude, Pieces, []), forall(member(Piece, Pieces), Piece = times(_)), !,
    ( Magnitude == '' -> Words = More ; Words = [Magnitude-'NR'|More] ),
    ( memberchk(span(Span), Notes) -> Own = [span(Span)] ; Own = [] ),
    findall(m(Word, Part, Word, Place, Own), member(Word-Part, Words), Morphemes, [Last]),
    Last = m(Counter, 'NNB', Counter, Place, Notes).

% 시속 100km is a rate, and 미화 only names the dollar's country.
rate([per=Unit|Rest], Rest) -->
    [M], { key(M, Key), memberchk(Key-Unit, [시속-hour, 분속-minute, 초속-second]) }, !.
rate(Rest, Rest) --> [M], { key(M, 미화) }, !.
rate(Rest, Rest) --> [].

leading_hedges([the_past|Hedges], Rest) --> [Word], { key(Word, 지난) }, leading_hedges(Hedges, Rest).
leading_hedges([Sense|Hedges], Rest) -->
    [Word], { key(Word, Key), first_sense(Key, [det], Sense), sense_role(Sense, hedge),
              \+ tag(Word, 'NR') },
    leading_hedges(Hedges, Rest).
leading_hedges(Rest, Rest) --> [].

ordinal_number(Value, Digits) -->
    [Prefix], { key(Prefix, 제), \+ tag(Prefix, 'NP') }, numeral(Digits, [digit(Value)], []).

% 제3장 is a chapter, and not a sheet.
numbered_part(Features, sense(Key, Part, _, _, _), sense(Key, Part, [Name], rank, [role([label])])) :-
    nonvar(Features), Features = [ordinal=true|_],
    memberchk(Key-Name, [장-'Chapter', 부-'Part', 권-'Volume', 편-'Part']), !.
numbered_part(_, Sense, Sense).

% 5년째 is "for five years now".
ordinal_suffix(Unit, []), [m(동안, 'NNG', 째, Place, Notes)] -->
    [m(째, _, _, Place, Notes)], { sense_is(Unit, time_unit) }, peek(Next), { \+ place(Next, Place) }, !.
ordinal_suffix(_, [ordinal=true]) --> [M], { key(M, 째) }, !.
ordinal_suffix(_, []) --> [].

inner_hedge([more_than|Rest], Rest) --> [M], { key(M, 여), tag(M, Tag), noun_tag(Tag) }, !.
inner_hedge(Rest, Rest) --> [].

% A verb that only says how many is a genitive: 백 명이 넘는 사람.
trailing_hedges([Hedge|Hedges]) -->
    [M], { key(M, Key), trailing_hedge(Key, Hedge) },
    \+ ( peek(Next), { tag(Next, Tag), memberchk(Tag, ['XSV', 'XSA']) } ),
    !,
    trailing_hedges(Hedges).
trailing_hedges(Hedges), [Genitive] -->
    { member(Keys-Hedges,
             [ [에, 달하, 는]-[], [에, 달, 하, 는]-[], [에, 이르, 는]-[], [가, 넘, 는]-[more_than],
               [를, 넘, 는]-[more_than], [넘, 는]-[more_than], [에, 가깝, ㄴ]-[nearly], [되, 는]-[],
               [나, 되, 는]-[] ]) },
    keys(Keys, Last), !,
    { place(Last, Place), span(Last, Span), Genitive = m(의, 'JKG', 의, Place, [span(Span)]) }.
trailing_hedges([more_than]) --> keys([넘, 게], _), !.
trailing_hedges([more_than]) --> keys([가, 넘, 게], _), !.
trailing_hedges([]) --> [].

keys([Key], Last) --> !, [Last], { key(Last, Key) }.
keys([Key|Keys], Last) --> [Morpheme], { key(Morpheme, Key) }, keys(Keys, Last).

trailing_hedge(이상, more_than). trailing_hedge(남짓, more_than). trailing_hedge(초과, more_than).
trailing_hedge(이하, at_most). trailing_hedge(미만, less_than). trailing_hedge(가까이, nearly).
trailing_hedge(가량, about). trailing_hedge(정도, about). trailing_hedge(쯤, about).
trailing_hedge(안팎, about). trailing_hedge(내외, about).

half(Whole, Count) --> [M], { key(M, 반), integer(Whole) }, !, { Count is Whole + 0.5 }.
half(Count, Count) --> [].

amount(fraction(Over, Under), Last, Features, Features) -->
    number(Under, _), [Part, Of], { key(Part, 분), key(Of, 의) },
    ( number(Over, Last) -> [] ; [Last], { key(Last, 일), Over = 1 } ), !.
amount(range(Low, High), Last, Features, Features) -->
    number(Low, _), [Dash], { range_mark(Dash) }, number(High, Last), !.
amount(range(Low, High), Last, Features, Features) -->      % 2, 3일
    number(Low, _), [Comma], { form(Comma, ',') }, number(High, Last), { Low < 9, High =:= Low + 1 },
    \+ \+ ( counter(Last, Sense, [], []), { sense_is_any(Sense, [time_unit, human, classifier]) } ), !.
amount(1, M, [spelled=true|Features], Features) -->
    [M], { key(M, 첫) }, peek(Next), { key(Next, Key), memberchk(Key, [번, 번째]) }, !.
amount(Count, Last, Features0, Features) -->
    joined(numeral_tag, Key, Morphemes),
    { first_sense(Key, [num], Sense), last(Morphemes, Last), \+ key(Last, 여러),
      (   sense_role(Sense, vague) -> Count = vague(Sense), Features0 = Features
      ;   sense_role(Sense, ordinal), sense_value(Sense, Count), Features0 = [ordinal=true|Features]
      ) },
    !.
amount(vague(Sense), M, Features, Features) -->
    [M], { key(M, 여러) }, peek(Next),
    { key(Next, Key), first_sense(Key, [counter], _), first_sense(여러, [num], Sense) }, !.
amount(Count, Last, Features0, Features) -->
    peek(First), number(Count, Last), !,
    {   \+ tag(First, 'SN') -> Features0 = [spelled=true|Features]
    ;   First == Last, form(First, Form), once(( member(Mark, [',', '.']), sub_atom(Form, _, _, _, Mark) ))
    ->  Features0 = [written=Form|Features]
    ;   Features0 = Features
    }.
amount(text(Form), M, Features, Features) -->
    [M], { tag(M, 'SL'), form(M, Form), sub_atom(Form, 0, 1, _, First), memberchk(First, ['%', '{']) },
    peek(Next), { key(Next, Key), first_sense(Key, [counter], _), tag(Next, Tag), noun_tag(Tag) }, !.
amount(text(Form), M, Features, Features) --> [M], { tag(M, 'SN'), form(M, Form) }.

% 3년~5년
upper_bound(Low, Sense, range(Low, High)) -->
    { number(Low) }, [Dash], { range_mark(Dash) }, number(High, Last), counter(Last, Sense, _, _), !.
upper_bound(Low, Sense, range(Low, High)) -->
    { number(Low) }, [From], { key(From, 에서) }, number(High, Last), counter(Last, Sense, _, _),
    \+ ( [To], { key(To, Key), memberchk(Key, [로, 까지]) } ), !.
upper_bound(Count, _, Count) --> [].

range_mark(Morpheme) :- form(Morpheme, Form), memberchk(Form, [~, -, '∼', '～', '–', 내지]).

numeral_tag('NR'). numeral_tag('MM').

%!  number(-Value, -Last)// is semidet.
%   3억 5천만, 삼십오, 스물 다섯. Last is its last morpheme.
number(Value, Last) -->
    numeral(First, Pieces, More),
    numerals(First, Pieces, More, Last),
    { foldl(accumulate, Pieces, sum(0, 0, none), sum(Total, Group, Digit)),
      ( Digit == none -> Exact is Total + Group ; Exact is Total + Group + Digit ),
      ( integer(Exact) -> Value = Exact ; Value is float(Exact) ) }.

numerals(Previous, Pieces, More, Last) -->
    (   numeral(Next, New, Rest),
        { \+ \+ ( More = [], last(Pieces, Before), New = [After|_],
                  goes_on(Before, After, Previous, Next) ) }
    ->  { More = New }, numerals(Next, Pieces, Rest, Last)
    ;   { More = [], Last = Previous }
    ).

goes_on(digit(_), times(_), _, _).
goes_on(times(Magnitude), digit(Value), Previous, Next) :-
    Value < Magnitude, ( Magnitude >= 1000 -> true ; same_word(Previous, Next) ).
goes_on(times(_), times(_), _, _).
goes_on(native(Tens), native(Units), _, _) :- Tens >= 10, Units < 10.

numeral(Morpheme, [digit(Value)|Rest], Rest) -->
    [Morpheme], { tag(Morpheme, 'SN'), form(Morpheme, Form), digits_value(Form, Value) }, !.
numeral(Morpheme, [native(2)|Rest], Rest) -->            % the 두 of 열두 명 is no counter
    [Morpheme], { key(Morpheme, 두), tag(Morpheme, 'NNB') }, peek(Next),
    { key(Next, Key), first_sense(Key, [counter], _) }, !.
numeral(Morpheme, Pieces, Rest) -->
    [Morpheme],
    { tag(Morpheme, Tag), numeral_tag(Tag), key(Morpheme, Key),
      spelled_pieces(Key, Pieces, Rest), !,
      ( Tag == 'MM' -> Pieces \= [digit(_)|_] ; true ) }.

digits_value(Form, Value) :-
    atomic_list_concat([Lead|Groups], ',', Form),
    forall(member(Group, Groups), ( atom_length(Group, 3) ; sub_atom(Group, 3, 1, _, '.') )),
    atomic_list_concat([Lead|Groups], Plain),
    atom_length(Plain, Length), Length =< 15,
    atom_number(Plain, Number),
    atom_number(Canonical, Number), Canonical == Plain,
    Value is rationalize(Number).

spelled_pieces('', Rest, Rest) :- !.
spelled_pieces(Text, [Piece|Pieces], Rest) :-
    member(Length, [2, 1]),
    sub_atom(Text, 0, Length, After, Start),
    first_sense(Start, [num], Sense), \+ sense_role(Sense, ordinal), sense_value(Sense, Value),
    (   sense_role(Sense, magnitude) -> Piece = times(Value)
    ;   sense_role(Sense, native) -> Piece = native(Value)
    ;   Piece = digit(Value)
    ),
    sub_atom(Text, Length, After, 0, Others),
    spelled_pieces(Others, Pieces, Rest).

sense_value(Sense, Value) :-
    sense_template(Sense, [Digits]),
    ( integer(Digits) -> Value = Digits ; atom_number(Digits, Value) ).

accumulate(digit(Value), sum(Total, Group, _), sum(Total, Group, Value)).
accumulate(native(Value), sum(Total, Group0, Digit), sum(Total, Group, Digit)) :-
    Group is Group0 + Value.
accumulate(times(Magnitude), sum(Total0, Group0, Digit), sum(Total, Group, none)) :-
    (   Magnitude < 10000
    ->  Total = Total0,
        ( Digit == none -> Group is Group0 + Magnitude ; Group is Group0 + Digit * Magnitude )
    ;   Group = 0,
        ( Digit == none -> Factor is max(Group0, 1) ; Factor is Group0 + Digit ),
        Total is Total0 + Factor * Magnitude
    ).

counter(_, sense(장, counter, ['Chapter'], rank, [role([label])]), Features, Features) -->
    [Chapter], { key(Chapter, 장) }, peek(Next), { key(Next, Marker), memberchk(Marker, [에서, 에서는]) }, !.
counter(_, Sense, Features, Features) -->
    joined(noun_tag, Key, _),
    { first_sense(Key, [counter], Sense) },
    \+ ( peek(Next), { tag(Next, Tag), memberchk(Tag, ['XSV', 'XSA']) } ),
    !.
counter(Number, sense(Form, counter, [Form], Class, [mass, symbol]), Features, Features) -->
    [Symbol],
    { tag(Symbol, Tag), memberchk(Tag, ['SL', 'SW']), form(Symbol, Start),
      (   same_word(Number, Symbol) -> true
      ;   atom_length(Start, Length), Length =< 3, downcase_atom(Start, Start)
      ),
      \+ memberchk(Start, [/, +, =, *, &]),
      ( Start == '%' -> Class = rate ; Class = measure ) },
    !,
    rest_of_unit(Symbol, Start, Form).
counter(_, sense(number, num, [-], number, []), [bare_number=true|Features], Features) --> [].

% km/h, °C
rest_of_unit(Previous, Start, Unit) -->
    [Next], { same_word(Previous, Next), form(Next, Form), ( tag(Next, 'SL') -> true ; Form == (/) ) }, !,
    { atom_concat(Start, Form, Longer) }, rest_of_unit(Next, Longer, Unit).
rest_of_unit(_, Unit, Unit) --> [].

date([clock(Hour, Minute, Half)]) --> clock(Hour, Minute, Half), !.
date([year(Year), month(Month), day(Day)]) -->
    figures(Figures, [Year, Month, Day]), { Figures = [First|_], atom_length(First, 4) },
    { between(1000, 2200, Year), between(1, 12, Month), between(1, 31, Day) }, !,
    ( [Dot], { form(Dot, '.') }, peek(_) -> [] ; [] ).
date([years(From, To)]) -->
    number(From, _), { integer(From), between(1000, 2200, From) }, ( unit([년]) -> [] ; [] ),
    [Dash], { range_mark(Dash) }, number(To, _), unit([년]), !.
date([months(From, To)]) -->
    number(From, _), ( unit([월]) -> [] ; [] ), [Dash], { range_mark(Dash) }, number(To, _), unit([월]),
    { integer(From), integer(To), between(1, 12, From), between(1, 12, To) }, !.
date([year(Year)]) -->                                  % 2012 올림픽
    [Digits], { tag(Digits, 'SN'), form(Digits, Form), atom_length(Form, 4), atom_number(Form, Year),
                integer(Year), between(1896, 2099, Year) },
    \+ \+ ( joined(noun_tag, Key, _), { first_sense(Key, [noun, name], Sense), sense_is(Sense, contest) } ),
    !.
date([decade(Year)]) --> number(Year, _), unit([년대]), !.
date([year(Year), before_christ]) --> [M], { key(M, 기원전) }, number(Year, _), unit([년]), !.
date(Parts) -->
    peek(First),
    optional(year, [년, 년도], Parts, Parts1),
    optional(month, [월], Parts1, Parts2),
    optional(day, [일], Parts2, []),
    (   { Parts = [year(Year)] } -> { Year > 300, Year < 2200, Year mod 500 =\= 0 ; Year =:= 2000 },
        \+ duration_follows([동안, 간, 만])
    ;   { Parts = [day(Day)] } -> { Day =< 31, tag(First, 'SN') },
        \+ duration_follows([동안, 간, 만, 전, 후, 뒤, 이내, 안, 째, 이상, 정도, 가, 를, 연속, 마다, 내,
                             짜리, 걸리, 소요, 남, 지나, 이하, 가량, 치, 씩, 넘])
    ;   { Parts \== [], Parts \= [year(_), day(_)] }
    ).

% The figures of 2024. 3. 15., 2024.03.15 or 2024-03-15.
figures(Figures, Values) -->
    [Digits], { tag(Digits, 'SN'), form(Digits, Form), atomic_list_concat(Own, '.', Form) },
    { maplist(atom_number, Own, Numbers), append(Numbers, Later, Values), append(Own, More, Figures) },
    (   { Later == [] } -> { More = [] }
    ;   [Mark], { form(Mark, Between), memberchk(Between, ['.', -, /]) }, figures(More, Later)
    ).

optional(Part, Units, [Found|Rest], Rest) -->
    number(Value, _), unit(Units), { integer(Value), ( Part == month -> between(1, 12, Value) ; true ) }, !,
    { Found =.. [Part, Value] }.
optional(_, _, Rest, Rest) --> [].

unit(Keys) --> joined(noun_tag, Key, _), { first_sense(Key, [counter], _) }, !, { memberchk(Key, Keys) }.

duration_follows(Keys) --> [M], { key(M, Key), memberchk(Key, Keys) }.

clock(Hour, Minute, Half) -->
    (   [M], { key(M, Key), half_of_day(Key, Half) } -> [] ; { Half = none } ),
    number(Hour, _), { integer(Hour), Hour =< 24 }, unit([시]),
    (   number(Minute, _), unit([분]), { integer(Minute) } -> []
    ;   [Thirty], { key(Thirty, 반) } -> { Minute = 30 }
    ;   { Minute = 0 }
    ).

half_of_day(오전, am). half_of_day(새벽, am). half_of_day(아침, am).
half_of_day(오후, pm). half_of_day(저녁, pm). half_of_day(밤, pm).

date_class(year(_), year). date_class(years(_, _), year).
date_class(decade(_), era). date_class(before_christ, year).
date_class(month(_), month). date_class(months(_, _), month).
date_class(day(_), day). date_class(clock(_, _, _), moment).
