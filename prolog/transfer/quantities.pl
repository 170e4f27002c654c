:- encoding(utf8).
:- module(transfer_quantities,
          [ quantity_phrase/3,          % +Frame, +Env, -Phrase
            rate_phrase/4,              % +Quantity, +Period, +Env, -Phrase
            age_limit/2,                % +Quantity, -Words
            count_words/4,              % +Quantity, +Env, -Words, -Number
            quantity_modifier/3,        % +Frame, +Env, -Words
            date_phrase/2               % +Frame, -Phrase
          ]).
/** <module> Numbers, measures, dates and times in English

Korean counts in ten thousands and English in thousands, so a number is written from its value.
*/
:- use_module('../english/morphology').
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(words).

%!  quantity_phrase(+Frame, +Env, -Phrase) is det.
%   A quantity that is a noun phrase by itself.
quantity_phrase(Frame, Env, Phrase) :-
    has(Frame, at, At), english(Frame, Env, Unit),
    (   has(Frame, joined, joined(Conjunction, Others))
    ->  append(Others, [Frame], All), maplist(ordinal_words, All, Ranks), listed(Ranks, Conjunction, Listed),
        ( Conjunction == and, Unit \== [] -> Form = plural ; Form = singular ),
        Plain = np{determiner:[the], before:from(At, Listed), head:Unit, number:Form}
    ;   ordinal(Frame)
    ->  ordinal_words(Frame, Rank),
        ( Unit == [] -> Head = Rank, Before = [] ; Head = Unit, Before = from(At, Rank) ),
        ( Unit == [place] -> Article = [] ; Article = [the] ),
        Plain = np{determiner:Article, before:Before, head:Head, number:singular}
    ;   plays(Frame, label)
    ->  figures(Frame, Figures), Plain = np{head:[Unit, Figures], number:singular}
    ;   count_words(Frame, Env, Count, Number),
        (   Unit == [dollar], has(Frame, count, Value), number(Value)
        ->  Count = [Hedges, _], count_figures(Value, Figures),
            Plain = np{head:[Hedges, $, glue, Figures], number:singular}
        ;   Unit == [dollar], has(Frame, count, range(Low, High)), High < 1000000
        ->  Count = [Hedges, _], count_figures(Low, From), count_figures(High, To),
            Plain = np{head:[Hedges, $, glue, From, to, $, glue, To], number:singular}
        ;   sense_has(Frame, symbol)
        ->  Plain = np{head:[Count, Space, verbatim(Symbol)], number:singular},
            Unit = [Symbol], ( Symbol == '%' -> Space = glue ; Space = [] )
        ;   (   Unit == []
            ;   plays(Frame, classifier), part(Frame, modifier, Whole), has(Whole, marker, Marker),
                arg(1, Marker, among)
            )
        ->  without_of(Count, Alone), Plain = np{head:Alone, number:singular, agreement:Number}
        ;   ( sense_has(Frame, mass) -> Form = singular ; Form = Number ),
            ( plays(Frame, age) -> After = [old] ; After = [] ),
            (   times(Frame, Word) -> Plain = np{head:[Word], number:singular}
            ;   Plain = np{determiner:from(At, Count), head:Unit, number:Form, after:After}
            )
        )
    ),
    ( has(Frame, per, Period) -> add(Plain, after, [per, Period], Rated) ; Rated = Plain ),
    set(Rated, [at=At], Phrase).

%!  rate_phrase(+Quantity, +Period, +Env, -Phrase) is semidet.
%   월 2회 is "twice a month". In 주 5일 the days are no date.
rate_phrase(Frame, Period, Env, Phrase) :-
    has(Period, word, Word), memberchk(Word-Unit, [주-week, 월-month, 연-year, 일-day, 하루-day]),
    (   has(Frame, kind, quantity) -> \+ ordinal(Frame), quantity_phrase(Frame, Env, Amount)
    ;   Unit == week, has(Frame, date, [day(Days)]), between(1, 7, Days), number_words(Days, Count),
        ( Days =:= 1 -> Number = singular ; Number = plural ), has(Frame, at, Own),
        Amount = np{determiner:from(Own, Count), head:[day], number:Number, at:Own}
    ),
    has(Period, at, At), add(Amount, after, [from(At, [a, Unit])], Phrase).

%!  age_limit(+Quantity, -Words) is semidet.
age_limit(Frame, Words) :-
    plays(Frame, age), has(Frame, hedges, [Hedge]), has(Frame, count, Age), integer(Age),
    memberchk(Hedge-Words,
              [less_than-[under, Age], at_most-[aged, Age, or, under], more_than-[aged, Age, or, over]]).

times(Frame, Word) :-
    plays(Frame, adverb), has(Frame, hedges, []), has(Frame, count, Count),
    memberchk(Count-Word, [1-once, 2-twice]).

without_of([Hedges, Words], [Hedges, Front]) :- append(Front, [of], Words), !.
without_of(Count, Count).

ordinal(Frame) :- ( has(Frame, ordinal), \+ plays(Frame, label) ; plays(Frame, ordinal) ), !.

ordinal_words(Frame, Words) :-
    has(Frame, count, Count),
    (   integer(Count), Count > 0
    ->  ( class_of(Frame, era), Count =< 10 -> numbered(Count, Word) ; ordinal_word(Count, Word) ),
        Words = [Word]
    ;   figures(Frame, Words)
    ).

numbered(Count, Word) :- ( nth1(Count, ['1st', '2nd', '3rd'], Word) -> true ; atom_concat(Count, th, Word) ).

%!  quantity_modifier(+Frame, +Env, -Words) is det.
%   A quantity before a noun: the third, a 30-minute, 20%.
quantity_modifier(Frame, Env, from(At, Words)) :-
    has(Frame, at, At), english(Frame, Env, Unit),
    (   ordinal(Frame) -> ordinal_words(Frame, Rank), Words = [Rank, Unit]
    ;   Unit = [Noun], \+ sense_has(Frame, mass), \+ plays(Frame, label), \+ class_of(Frame, currency),
        has(Frame, hedges, []), has(Frame, count, Count), number(Count)
    ->  count_words(Frame, Env, Figures, _),
        ( plays(Frame, age) -> atom_concat(Noun, '-old', Last) ; Last = Noun ),
        Words = [Figures, glue, verbatim(-), glue, Last]
    ;   quantity_phrase(Frame, Env, Words)
    ).

%!  count_words(+Quantity, +Env, -Words, -Number) is det.
%   The number and its hedges, without the unit.
count_words(Frame, Env, [Hedges, Words], Number) :-
    has(Frame, hedges, Marked), maplist(hedge_words, Marked, Repeated), list_to_set(Repeated, All),
    ( memberchk([at, least], All) -> exclude(==([more, than]), All, Hedges) ; Hedges = All ),
    has(Frame, count, Count),
    (   Count = vague(Sense), sense_role(Sense, wh), has(Env, question, true) -> Words = [how, many]
    ;   Count = vague(Sense), memberchk(the_past, Marked), sense_template(Sense, [a|Words]) -> true
    ;   integer(Count), between(1, 10, Count), \+ has(Frame, written),
        ( has(Frame, spelled) ; \+ has(Frame, bare_number), \+ sense_has(Frame, mass), Count < 10 )
    ->  number_words(Count, Words)
    ;   has(Frame, role, between), Count = range(_, _) -> figures(Frame, [From, to, To]),
        Words = [From, and, To]
    ;   figures(Frame, Words)
    ),
    (   Count == 1, \+ has(Frame, written) -> Number = singular ; Number = plural ).

hedge_words(Hedge, Words) :-
    ( atom(Hedge) -> atomic_list_concat(Words, '_', Hedge) ; sense_template(Hedge, Words) ).

figures(Frame, Words) :-
    has(Frame, count, Count),
    (   has(Frame, written, Form), number(Count), Count < 1000000 -> Words = [Form]
    ;   integer(Count), has(Frame, bare_number), Count < 10000 -> Words = [Count]
    ;   count_figures(Count, Words)
    ).

count_figures(vague(Sense), Words) :- !, sense_template(Sense, Words).
count_figures(text(Text), [verbatim(Text)]) :- !.
count_figures(range(Low, High), [From, to, To]) :- !, count_figures(Low, From), count_figures(High, To).
count_figures(fraction(Over, Under), Words) :- !,
    (   Over-Under == 1-2 -> Words = [half]
    ;   integer(Over), integer(Under), between(1, 10, Over), between(3, 10, Under)
    ->  number_words(Over, Numerator), ( Under =:= 4 -> One = quarter ; ordinal_word(Under, One) ),
        ( Over =:= 1 -> Part = One ; plural(One, Part) ), Words = [Numerator, Part]
    ;   format(atom(Text), '~w/~w', [Over, Under]), Words = [Text]
    ).
count_figures(Value, [Figure, Name]) :-
    member(Magnitude-Name, [1000000000000-trillion, 1000000000-billion, 1000000-million]),
    Value >= Magnitude, Thousandths is Value * 1000 / Magnitude, Thousandths =:= round(Thousandths), !,
    Exact is Value / Magnitude, ( Exact =:= round(Exact) -> Figure is round(Exact) ; Figure = Exact ).
count_figures(Value, [Text]) :-
    (   integer(Value) -> grouped(Value, Text) ; format(atom(Text), '~w', [Value]) ).

grouped(Value, Text) :-
    (   Value < 1000 -> atom_number(Text, Value)
    ;   Thousands is Value // 1000, Units is Value mod 1000, grouped(Thousands, Front),
        format(atom(Text), '~w,~|~`0t~d~3+', [Front, Units])
    ).

%!  date_phrase(+Frame, -Phrase) is det.
date_phrase(Frame, np{head:Words, number:singular, at:At}) :-
    has(Frame, at, At), has(Frame, date, Parts), once(date_words(Parts, Plain)),
    (   has(Frame, role, between), Plain = [From, to, To] -> Words = [From, and, To]
    ;   has(Frame, role, between), Parts = [years(From, To)] -> Words = [From, and, To]
    ;   Words = Plain
    ).

date_words([year(Year), month(Month), day(Day)], [Name, Day, ',', Year]) :- month(Month, Name).
date_words([month(Month), day(Day)], [Name, Day]) :- month(Month, Name).
date_words([year(Year), month(Month)], [Name, Year]) :- month(Month, Name).
date_words([year(Year), before_christ], [Figures, 'BC']) :-
    ( integer(Year), Year >= 10000 -> grouped(Year, Figures) ; Figures = Year ).
date_words([year(Year)], [Year]).
date_words([years(From, To)], [Years]) :- atomic_list_concat([From, To], -, Years).
date_words([month(Month)], [Name]) :- month(Month, Name).
date_words([day(Day)], [the, Ordinal]) :-
    ( Day > 10 -> ordinal_word(Day, Ordinal) ; Day > 0 -> numbered(Day, Ordinal) ; Ordinal = Day ).
date_words([months(From, To)], [First, to, Last]) :- month(From, First), month(To, Last).
date_words([age(Tens)], [their, Decade]) :- atom_concat(Tens, s, Decade).
date_words([decade(Year)], [the, Decade]) :- atom_concat(Year, s, Decade).
date_words([clock(Hour, Minute, Half)], [Time, Suffix]) :-
    ( Minute =:= 0 -> Time = Hour ; format(atom(Time), '~d:~|~`0t~d~2+', [Hour, Minute]) ),
    (   memberchk(Half-Suffix, [am-'a.m.', pm-'p.m.']) -> true
    ;   Minute =:= 0 -> Suffix = 'o\'clock'
    ;   Suffix = []
    ).

month(Number, Name) :-
    nth1(Number, ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September',
                  'October', 'November', 'December'], Name).
