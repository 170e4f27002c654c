:- encoding(utf8).
:- module(number_differences, [number_differences/2, figure_share/3]).
/** <module> Numbers, by value

3억 5천만 is 350 million, 오후 3시 is 15:00, and 100 feet are 30 m. A number that one text gives twice, in two
units, need not be in the other twice.
*/
:- use_module('../../dprolog/ext').
:- use_module('../correspondence').
:- use_module('../features').
:- use_module('../proplets').

number_differences(Both, Differences) :-
    figures(Both, source, Sources), figures(Both, target, Targets),
    left_over(Sources, Targets, Lost, Repeated1), left_over(Targets, Sources, Added, Repeated2),
    phrase(conflicts(Lost, Added, Repeated1, Repeated2, Sources, Targets), Conflicts),
    findall(Difference, other_unit(Sources, Targets, Difference), Units),
    (   \+ memberchk(found(_, error, _, _, _), Conflicts),
        findall(Difference, miscounted(Both, Difference), [Count|Counts])
    ->  append([Count|Counts], Units, Differences)
    ;   append(Conflicts, Units, Differences)
    ).

%!  figure_share(+Both, -Matched, -Total) is det.
%   How many of both texts' numbers the other has too.
figure_share(Both, Matched, Total) :-
    figures(Both, source, Sources), figures(Both, target, Targets),
    findall(Found,
            ( member(Own-Others, [Sources-Targets, Targets-Sources]), member(Figure, Own), firm(Figure),
                     ( member(Other, Others), equal(Figure, Other) -> Found = 1 ; Found = 0 ) ), Counts),
    sum_list(Counts, Matched), length(Counts, Total).

figures(Both, Side, Figures) :-
    written_figures(Both, Side, Written), other_side(Side, Far), written_figures(Both, Far, Others),
    foldl(as_time(Others), Written, Figures, []).

written_figures(Both, Side, Figures) :-
    side(Both, Side, Words), include([Word]>>has(Word, type, figure), Words, Figures).

% 0230 and "1430 hours" are times of day where the other text has one, and so is a bare 1430 that fits it.
as_time(Others, Figure) -->
    {   _{values:[Value|_], unit:Unit, text:Text, written:digits} :< Figure, memberchk(Unit, [none, hour]),
        integer(Value), Value =< 2400, Hour is Value // 100, Minute is Value mod 100, Minute < 60,
        format(string(Digits), "~`0t~d~4|", [Value]), sub_string(Text, 0, _, _, Digits),
        \+ has_equal(Others, Figure), member(Clock, Others), has(Clock, unit, clock),
        (   Value < 1000 -> true
        ;   holds(Clock, values, Hour),
            ( ( Minute =:= 0 ; Unit == hour ) -> true ; member(Far, Others), has(Far, values, [Minute]) )
        )
    },
    !,
    {   has(Figure, from, From), Middle is From + 2, End is From + 4,
        ( Hour mod 24 =:= 0 -> Hours = [0, 24] ; Hours = [Hour] ),
        ( Minute =:= 0 -> Written = hint ; Written = digits ),
        set(Figure, [values=Hours, unit=clock, to=Middle], First),
        set(Figure, [values=[Minute], unit=minute, from=Middle, to=End, written=Written], Second)
    },
    [First, Second].
as_time(_, Figure) --> [Figure].

firm(Figure) :- \+ has(Figure, written, hint).

% Missing are those with no equal; Repeated are those whose only equal already stands for another.
left_over(Own, Others, Missing, Repeated) :-
    include(firm, Own, Firm), partition(firm, Others, Strong, Weak), append(Strong, Weak, Ordered),
    untaken(Firm, Ordered, Left),
    partition(has_equal(Others), Left, Repeated, Missing).

has_equal(Others, Figure) :- member(Other, Others), equal(Figure, Other), !.

untaken([], _, []).
untaken([Figure|Figures], Others0, Left) :-
    (   select(Other, Others0, Others), equal(Figure, Other)
    ->  untaken(Figures, Others, Left)
    ;   Left = [Figure|Rest], untaken(Figures, Others0, Rest)
    ).

equal(One, Other) :-
    member(Month-Number, [One-Other, Other-One]), has(Month, unit, calendar_month), has(Number, unit, day),
    !, fail.
equal(One, Other) :- holds(One, values, Value), holds(Other, values, Same), Value =:= Same, !.
equal(One, Other) :- ( converted(One, Other) ; converted(Other, One) ), !.

converted(One, Other) :-
    has(One, unit, Unit1), has(Other, unit, Unit2), Unit1 \== Unit2, Unit1 \== none,
    has(One, values, [Value1|_]), has(Other, values, [Value2|_]),
    (   Unit1-Unit2 == celsius-fahrenheit -> abs(Value1 * 9 rdiv 5 + 32 - Value2) =< 2
    ;   Unit1 == clock -> Unit2 == none, Value1 - 12 =:= Value2
    ;   Unit1 == century, Unit2 == none, (Value1 - 1) * 100 =:= Value2 -> true
    ;   ext(unit_size(Unit1, Dimension, Size1)), number(Size1), ext(unit_size(Unit2, Dimension, Size2)),
        Amount1 is Value1 * rationalize(Size1), Amount2 is Value2 * rationalize(Size2),
        abs(Amount1 - Amount2) * 100 =< 7 * max(Amount1, Amount2)
    ).
converted(One, Other) :-        % the 1990s and the '90s
    has(One, values, [Year|_]), integer(Year), between(1900, 2099, Year), has(Other, values, [Short|_]),
    Short >= 20, Year mod 100 =:= Short.

conflicts([Lost|Losts], Added0, Repeated1, Repeated2, Sources, Targets) -->
    (   { nearest(Lost, Added0, Other, Added) }
    ->  { changed(Lost, Other, Difference) }, [Difference]
    ;   { Added = Added0 }, alone(Lost, Repeated2, Sources, Targets, Severity, Others, Detail)
    ->  { Detail == none -> How = lost ; How = Detail }, [found(number, Severity, [Lost], Others, How)]
    ;   { Added = Added0 }
    ),
    conflicts(Losts, Added, Repeated1, Repeated2, Sources, Targets).
conflicts([], [Added|Addeds], Repeated1, Repeated2, Sources, Targets) -->
    (   alone(Added, Repeated1, Targets, Sources, Severity, Others, Detail)
    ->  { Detail == none -> How = added ; How = Detail }, [found(number, Severity, Others, [Added], How)]
    ;   []
    ),
    conflicts([], Addeds, Repeated1, Repeated2, Sources, Targets).
conflicts([], [], _, _, _, _) --> [].

nearest(Figure, Others, Other, Rest) :-
    has(Figure, unit, Unit),
    (   select(Other, Others, Rest), has(Other, unit, Unit) -> true ; Others = [Other|Rest] ).

% No rate of exchange is known.
changed(Source, Target, found(number, Severity, [Source], [Target], changed)) :-
    (   has(Source, unit, One), has(Target, unit, Other), One \== Other, money(One), money(Other)
    ->  Severity = warning
    ;   Severity = error
    ).

money(Unit) :- ext(unit_size(Unit, money, _)), !.

alone(Figure, Repeated, Own, Far, Severity, Others, Detail) -->
    {   \+ ( member(Twin, Own), Twin \== Figure, converted_twin(Figure, Twin), has_equal(Far, Twin) ),
        (   has(Figure, written, digits), member(Other, Repeated), has(Other, written, digits)
        ->  Severity = error, Others = [Other], Detail = changed
        ;   has(Figure, values, [Value|_]), Others = [], Detail = none,
            (   has(Figure, written, digits) -> ( abs(Value) =< 2 -> Severity = warning ; Severity = error )
            ;   Severity = warning
            )
        )
    }.

converted_twin(Figure, Twin) :-
    has(Figure, unit, One), has(Twin, unit, Other), One \== Other,
    ( money(One), money(Other) -> true ; converted(Figure, Twin) -> true ; converted(Twin, Figure) ).

% 5 km are not 5 miles.
other_unit(Sources, Targets, found(number, error, [Source], [Target], unit)) :-
    member(Source, Sources), firm(Source), has(Source, unit, One), One \== none,
    has(Source, values, [Value|_]),
    once(( member(Target, Targets), firm(Target), has(Target, values, [Same|_]), Same =:= Value,
           has(Target, unit, Other), Other \== One, ext(unit_size(One, Dimension, _)),
           ext(unit_size(Other, Dimension, _)) )),
    \+ ( member(Far, Targets), has(Far, unit, One), equal(Source, Far) ),
    \+ ( member(Far, Sources), has(Far, unit, Other), equal(Target, Far) ).

% The numbers are all there, or are too small to be sure of, but a noun has another's.
miscounted(Both, found(number, error, [Source], [Target], count)) :-
    link(Both, Source, Target, same), content_word(Source), has(Source, count, One),
    has(Target, count, Other),
    abs(One - Other) > 0.001, has(Source, parsed, true), has(Target, parsed, true),
    \+ namesake(Both, source, Source), \+ namesake(Both, target, Target).

namesake(Both, Side, Word) :-
    has(Word, word, Lemma), has(Word, id, Id), side(Both, Side, Words), member(Other, Words),
    has(Other, word, Lemma), has(Other, type, referent), \+ has(Other, id, Id).
