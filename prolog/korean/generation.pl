:- encoding(utf8).
:- module(korean_generation, [paraphrase/2]).
/** <module> From a semantic frame back to Korean

The paraphrase is made from the frame alone: in plain order, with its markers and in full forms.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module(generation/markers).
:- use_module(generation/numbers).
:- use_module(generation/order).
:- use_module(generation/predicates).
:- use_module(generation/spelling).
:- use_module(generation/traits).
:- use_module(generation/words).

%!  paraphrase(+Utterance, -Text:string) is semidet.
%   A bracket in the frame is Open-Utterance under `asides`. Fails only for a meaning that is in no table.
paraphrase(Utterance, Text) :-
    parts(Utterance, Parts),
    once(phrase(foldl(constituent(Utterance), Parts), Items)),
    spelled(Items, Text).

constituent(Above, Frame) -->
    { traits(Frame, Above, Traits), has(Frame, type, Type) },
    unmarked(Type, Frame, Traits),
    (   { has(Frame, ending, final(_, _)) } -> [] ; { closes_inside(Frame) } -> [] ; outside(Frame) ),
    marking(Frame, Above, Traits),
    punctuation(Frame),
    !.

% In “새 책.” the stop is inside the marks.
closes_inside(Frame) :- has(Frame, stop), has(Frame, marker, none), has(Frame, focus, []).

unmarked(clause, Clause, Traits) -->
    { plain_order(Clause, Parts) },
    foldl(constituent(Clause), Parts), inside(Clause), predicate(Clause, Traits), asides(Clause),
    plural(Clause).
unmarked(thing, Thing, _) -->
    { parts(Thing, Parts0), partition(follows(Thing), Parts0, Counts, Parts1),
      maplist(prenominal, Parts1, Parts) },
    foldl(constituent(Thing), Parts), inside(Thing), noun(Thing), foldl(count, Counts).
unmarked(modifier, Modifier, _) -->
    { parts(Modifier, Parts) },
    foldl(constituent(Modifier), Parts), inside(Modifier), word(Modifier),
    ( { has(Modifier, category, adverb), relational(Modifier) } -> [로/'JKB'] ; [] ),
    asides(Modifier).

% 학생 세 명이: the count stands between its noun and the marker.
follows(Thing, Part) :- has(Part, role, count), precedes(Thing, Part).

count(Count) --> inside(Count), noun(Count).

% 둘 is 두 before a noun.
prenominal(Part0, Part) :-
    (   has(Part0, bare_number), has(Part0, marker, none), has(Part0, focus, []), \+ has(Part0, comma)
    ->  set(Part0, [prenominal=true], Part)
    ;   Part = Part0
    ).

noun(Thing) -->
    (   { has(Thing, date, Date) } -> date(Date) ; { has(Thing, count) } -> quantity(Thing) ; word(Thing) ),
    asides(Thing), plural(Thing).

plural(Frame) --> ( { has(Frame, plural) } -> [들/'XSN'] ; [] ).

asides(Frame) --> { value(Frame, asides, [], Asides) }, foldl(aside, Asides).

aside(Open-Utterance) --> { paraphrase(Utterance, Text) }, [bracket(Open, Text)].

punctuation(Frame) -->
    { value(Frame, stop, [], Stops) },
    foldl(stop, Stops),
    ( { has(Frame, comma) } -> [(',')/'SP'] ; [] ).

stop(Mark) --> [Mark/'SF'].
