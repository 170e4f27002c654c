:- encoding(utf8).
:- module(korean_conditions,
          [ acts/1, addresses/1, adjacent/2, adjective/1, admits_object/2, adverb_class/2, asks_favour/1,
            awaited/3, bare/1, binds_tighter/2, can_leave/2, case/2, category/2, childless/1, class/2,
            collocates/2, comma/1, copula/1, defines/1, earlier/2, ending/2, exists_above/2, explains/1,
            filled/2, focus/2, governed_with/2, has_content/1, has_slot/2, has_subject/1, hedged/1,
            hedges_speech/1, holds_subject/1, in_list/1, in_modifier/1, inside_quotation/2, is_action/1,
            is_deed/1, is_passive/1, kind/2, light_quantity/1, likelier_conjunct/3, marker/2,
            modified_noun/2, names_event/1, needs_negation/1, negation_awaited/3, object_awaited/3,
            oblique/1, only_compounds/1, orders/1, phrase_type/2, plural/1, ranked/1, reaches/2, reports/1,
            role/2, sense_role_of/2, speaker_missing/3, speaker_waits/1, stop/1, subject_relative/3,
            subject_wanted/2, subjects_full/1, subordinated/2, takes_object/1, takes_second_subject/1,
            tensed/1, time_adverbial/1, topic/1, within/3, word/2, word_in/2
          ]).
/** <module> The conditions that Korean parse rules may use

Each takes nodes or terminals. A class is that of the word's likeliest sense.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/doers').
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module('../deep/collocations').
:- use_module('../terminals/waiting', [says_when/2]).

likeliest(Node, Sense) :- has(Node, candidates, [candidate(_, Sense, _)|_]).

%!  category(+Node, ?Category) is semidet.
%   noun, predicate, determiner, adverb, interjection or symbol.
category(Node, Category) :- has(Node, category, Category).

%!  phrase_type(+Terminal, -Type) is det.
%   The type of node that Terminal heads.
phrase_type(Terminal, Type) :-
    category(Terminal, Category),
    (   Category == noun -> Type = np ; Category == predicate -> Type = clause ; Type = advp ).

marker(Node, Marker) :- has(Node, marker, Marker).
case(Node, Slot) :- has(Node, marker, case(Slot)).
focus(Node, Focus) :- holds(Node, focus, Focus).
ending(Node, Ending) :- has(Node, ending, Ending).
word(Node, Word) :- has(Node, word, Word).
word_in(Node, Group) :- has(Node, word, Word), in_group(Word, Group).
class(Node, Class) :- likeliest(Node, Sense), sense_is(Sense, Class).
has_content(Noun) :- word_in(Noun, content_noun), \+ class(Noun, entity).
sense_role_of(Node, Role) :- likeliest(Node, Sense), sense_role(Sense, Role).
kind(Node, Kind) :- has(Node, kind, Kind).
role(Node, Role) :- has(Node, role, Role).
comma(Node) :- has(Node, comma).
stop(Node) :- has(Node, stop).
hedged(Node) :- has(Node, hedges, [_|_]).
ranked(Node) :- has(Node, rank).
plural(Node) :- has(Node, plural).
earlier(Node, Kind) :- holds(Node, earlier, Kind).
tensed(Node) :- holds(Node, operators, past).

%!  bare(+Node) is semidet.
%   A noun with no postposition at all.
bare(Node) :- category(Node, noun), marker(Node, none), has(Node, focus, []).

topic(Node) :- marker(Node, none), focus(Node, topic), \+ category(Node, adverb), \+ time_adverbial(Node).

%!  oblique(+Node) is semidet.
%   A phrase with an adverbial postposition.
oblique(Node) :-
    marker(Node, Marker),
    (   Marker = case(Slot) -> \+ memberchk(Slot, [가, obj, 의])
    ;   memberchk(Marker, [relation(_), locative(_)])
    ).

%!  time_adverbial(+Node) is semidet.
%   A noun that can say when or how long with no postposition: 오늘, 지난해, 3월 2일.
time_adverbial(Node) :-
    category(Node, noun), marker(Node, none), likeliest(Node, Sense), says_when(Node, Sense).

adverb_class(Node, Class) :- category(Node, adverb), class(Node, Class).

acts(Noun) :- likeliest(Noun, Sense), can_act(Sense).
is_action(Predicate) :- class(Predicate, action), \+ class(Predicate, happening), \+ is_passive(Predicate).
is_deed(Predicate) :- likeliest(Predicate, Sense), needs_doer(Sense), \+ holds(Predicate, operators, passive).

needs_negation(Node) :-
    likeliest(Node, Sense), sense_feature(Sense, neg(Word)), memberchk(Word, [ever, 'at all']).

filled(Node, Role) :- has(Node, children, Children), member(Child, Children), has(Child, role, Role), !.
childless(Node) :- has(Node, children, []).
only_compounds(Node) :-
    has(Node, children, Children), forall(member(Child, Children), has(Child, role, compound)).
has_subject(Node) :- ( filled(Node, subject) -> true ; filled(Node, topic) ).

%!  holds_subject(+Node) is semidet.
%   Node, or a clause somewhere under it, has a subject.
holds_subject(Node) :-
    has(Node, children, Children), member(Child, Children),
    ( has(Child, role, Role), memberchk(Role, [subject, topic]) ; holds_subject(Child) ), !.

%!  adjacent(+Terminal, +Node) is semidet.
%   Terminal stands right before Node's head.
adjacent(Terminal, Node) :- has(Terminal, id, Before), has(Node, id, After), After =:= Before + 1.

%!  reaches(+Node, +Terminal) is semidet.
%   No quotation mark stands in the way of Terminal's depending on Node.
reaches(Node, Terminal) :-
    has(Terminal, outer, Span),
    (   has(Node, span, Span) -> true
    ;   ( has(Node, type, np) ; role(Node, main) ), has(Node, outer, Span) -> true
    ).

%!  inside_quotation(+Terminal, +Node) is semidet.
%   Node is the last word of a quotation, and Terminal is in it.
inside_quotation(Terminal, Node) :-
    has(Terminal, outer, Span), has(Node, span, Span), \+ has(Node, outer, Span).

%!  can_leave(+Terminal, +Higher) is semidet.
%   The clause Higher could take Terminal if it were left.
can_leave(Terminal, Higher) :- has(Terminal, outer, Span), has(Higher, span, Span).

adjective(Node) :- likeliest(Node, Sense), sense_part(Sense, adj), \+ word_in(Node, existence).
copula(Node) :- likeliest(Node, Sense), sense_feature(Sense, copula).

explains(Node) :- holds(Node, operators, causal).
defines(Node) :- holds(Node, operators, Operator), memberchk(Operator, [explanatory, reportive]), !.
hedges_speech(Node) :- holds(Node, operators, Operator), memberchk(Operator, [difficult, can]), !.
orders(Node) :- has(Node, imperative).
addresses(Node) :-
    ending(Node, final(Mood, _)),
    ( memberchk(Mood, [command, request]) -> true
    ; Mood == any, has(Node, operators, Own), last(Own, honorific) ).
asks_favour(Node) :- orders(Node), holds(Node, operators, benefactive).

is_passive(Node) :-
    (   holds(Node, operators, passive) -> true
    ;   likeliest(Node, Sense), sense_part(Sense, verb), sense_template(Sense, [be, Word|_]), atom(Word)
    ).

%!  speaker_waits(+Predicate) is semidet.
%   Before Predicate stand a subject for it, and a topic for a later verb.
speaker_waits(Predicate) :-
    has(Predicate, earlier, Waiting), selectchk(topic, Waiting, Others),
    ( memberchk(subject, Others) ; memberchk(topic, Others) ), !.

has_slot(Node, Slot) :-
    has(Node, candidates, [candidate(Best, _, _)|Others]),
    member(candidate(Score, Sense, _), [candidate(Best, First, _)|Others]), Score >= Best - 22,
    likeliest(Node, First),
    sense_slot(Sense, Slot, _, _),
    !.

takes_object(Node) :-
    \+ filled(Node, object),
    (   gains_object(Node) -> true
    ;   \+ holds(Node, operators, passive),
        has(Node, senses, Senses), member(Sense, Senses), sense_slot(Sense, obj, _, Fillers),
        ( Fillers == [] ; likeliest(Node, Sense) ) -> true
    ).

%!  admits_object(+Clause, +Noun) is semidet.
%   Clause takes an object, if only in a sense that asks for such a noun as this.
admits_object(Clause, Noun) :-
    (   takes_object(Clause) -> true
    ;   \+ filled(Clause, object), \+ holds(Clause, operators, passive),
        has(Clause, senses, Senses), member(Sense, Senses), sense_slot(Sense, obj, _, Fillers),
        ( adjacent(Noun, Clause) ; likeliest(Noun, Filler), fits(Filler, Fillers, _) ) -> true
    ).

gains_object(Node) :- holds(Node, operators, Operator), memberchk(Operator, [causative, enabling, feel]), !.

takes_second_subject(Node) :-
    (   word_in(Node, existence) -> true
    ;   copula(Node) -> \+ filled(Node, complement)
    ;   has_slot(Node, 가)
    ).

%!  subjects_full(+Clause) is semidet.
%   Clause has no room for another phrase marked 이/가.
subjects_full(Clause) :-
    has(Clause, children, Children),
    include([Child]>>( has(Child, role, Role), memberchk(Role, [subject, topic]) ), Children, Subjects),
    (   Subjects = [Only]
    ->  (   has(Only, role, topic) -> \+ ( copula(Clause), \+ filled(Clause, complement) )
        ;   \+ takes_second_subject(Clause),
            \+ ( collocation_senses([Only], Clause, [Sense|_]), \+ sense_feature(Sense, it) )
        )
    ;   Subjects = [_, _|_]
    ).

%!  awaited(+Stack, +Terminal, +Want) is semidet.
%   A clause on the stack still lacks what Terminal could give it: `subject`, `object` or slot(Slot).
awaited(Stack, Terminal, Want) :-
    member(Clause, Stack), has(Clause, type, clause), can_leave(Terminal, Clause),
    lacks(Want, Clause),
    \+ ( Want == object, nextto(Below, Clause, Stack), role(Below, Role),
         memberchk(Role, [quotation, object]) ),
    !.

lacks(subject, Clause) :- \+ subjects_full(Clause), \+ ending(Clause, adnominal(_)).
lacks(speaker, Clause) :-
    \+ has_subject(Clause), \+ ending(Clause, quotation(_)), \+ role(Clause, adnominal), reports(Clause),
    \+ holds(Clause, operators, passive).
lacks(object, Clause) :- takes_object(Clause), \+ filled(Clause, quotation).
lacks(report, Clause) :- reports(Clause), \+ filled(Clause, quotation).
lacks(slot(Slot), Clause) :-
    has_slot(Clause, Slot),
    has(Clause, children, Children), \+ ( member(Child, Children), case(Child, Slot) ).

reports(Node) :-
    has(Node, senses, Senses), member(Sense, Senses), sense_is_any(Sense, [communication, cognition, hear]),
    !.

%!  speaker_missing(+Clause, +Stack, +Terminal) is semidet.
%   Clause is in a quotation, and Terminal could be the one who says it.
speaker_missing(_, Stack, Terminal) :- awaited(Stack, Terminal, speaker), !.
speaker_missing(Clause, Stack, Terminal) :-
    host(Clause, Stack, _, [Verb|_]), has(Verb, type, clause), can_leave(Terminal, Verb),
    \+ has_subject(Verb), \+ role(Verb, adnominal), \+ is_passive(Verb), class(Verb, action),
    \+ class(Verb, happening).

%!  object_awaited(+Stack, -Noun, -Verb) is semidet.
%   Noun is the nearest on the stack, and is the object of Verb.
object_awaited(Stack, Noun, Verb) :-
    once(( nextto(Noun, Verb, Stack), has(Noun, type, np) )), role(Noun, object).

in_modifier(Stack) :- member(Clause, Stack), role(Clause, adnominal), !.

%!  exists_above(+Stack, +Terminal) is semidet.
%   A clause on the stack says that something exists, and not yet where.
exists_above(Stack, Terminal) :-
    member(Clause, Stack), has(Clause, type, clause), can_leave(Terminal, Clause),
    ( word_in(Clause, existence) ; word(Clause, 많) ), \+ filled(Clause, oblique), !.

%!  negation_awaited(+Clause, +Stack, +Terminal) is semidet.
%   Terminal needs a negative predicate. Clause is not one, and a clause on the stack is.
negation_awaited(Clause, Stack, Terminal) :-
    (   category(Terminal, adverb) -> needs_negation(Terminal)
    ;   focus(Terminal, also), ( sense_role_of(Terminal, negative) ; sense_role_of(Terminal, wh) )
    ),
    \+ negative(Clause), \+ ending(Clause, link(or)),
    member(Higher, Stack), has(Higher, type, clause), can_leave(Terminal, Higher), negative(Higher), !.

negative(Clause) :-
    (   holds(Clause, operators, not) ; ending(Clause, link(without))
    ;   word(Clause, Word), ( Word == 모르 ; sub_atom(Word, _, 1, 0, 없) )
    ),
    !.

collocates(Terminal, Clause) :- collocation_senses([Terminal], Clause, [_|_]).

%!  modified_noun(+Parent, +Class) is semidet.
modified_noun(Parent, Class) :- has(Parent, type, np), class(Parent, Class).

%!  within(+Clause, +Stack, ?Ending) is semidet.
%   Clause has Ending, or is linked, perhaps through other clauses, to one that has.
within(Clause, Stack, Ending) :- host(Clause, Stack, Host, _), ending(Host, Ending).

host(Clause, Stack, Host, Above) :-
    (   role(Clause, link), Stack = [Parent|Rest], has(Parent, span, Span), has(Clause, span, Span)
    ->  host(Parent, Rest, Host, Above)
    ;   Host = Clause, Above = Stack
    ).

%!  subordinated(+Clause, +Stack) is semidet.
%   Clause, or one that it is linked to, is joined by a link that is not coordinate.
subordinated(Clause, Stack) :-
    role(Clause, link), ending(Clause, link(Link)),
    (   memberchk(Link, [and, moreover, but, whereas, background, so, not_only, cause])
    ->  Stack = [Parent|Rest], subordinated(Parent, Rest)
    ;   true
    ).

%!  subject_wanted(+Stack, +Terminal) is semidet.
%   More clauses on the stack lack a subject than there are subjects and topics left before Terminal.
subject_wanted(Stack, Terminal) :-
    aggregate_all(count,
                  ( member(Clause, Stack), has(Clause, type, clause), can_leave(Terminal, Clause),
                    \+ has_subject(Clause),
                    \+ ( nextto(Below, Clause, Stack), role(Below, Role),
                         ( memberchk(Role, [subject, topic]) ; Role == unmarked, focus(Below, also) ),
                         \+ takes_second_subject(Clause) ),
                    (   role(Clause, main) -> true
                    ;   ending(Clause, link(Link))
                    ->  memberchk(Link, [and, moreover, but, background, whereas, when, so, because]),
                        nextto(Clause, Next, Stack), filled(Next, subject), \+ earlier(Terminal, topic)
                    ;   ending(Clause, Ending),
                        memberchk(Ending, [quotation(_), content(_), nominal(fact), nominal(question)])
                    ) ),
                  Wanted),
    aggregate_all(count, ( holds(Terminal, earlier, Kind), Kind \== object ), Left),
    ( member(Verb, Stack), causative(Verb), \+ has_subject(Verb) -> Wanted >= Left ; Wanted > Left ).

causative(Clause) :- ( holds(Clause, operators, causative) ; holds(Clause, operators, enabling) ), !.

%!  subject_relative(+Clause, +Stack, +Terminal) is semidet.
%   Clause is in an adnominal clause whose noun is a likelier subject for it than Terminal is.
subject_relative(Clause, Stack, Terminal) :-
    host(Clause, Stack, Host, [Noun|Above]), ending(Host, adnominal(_)), \+ has_subject(Host),
    \+ ( ( word_in(Noun, adverbial_head) ; has_content(Noun) ; class(Noun, time) ),
         \+ ( role(Noun, complement), \+ acts(Terminal), \+ adjacent(Terminal, Host),
              ( filled(Host, object) ; adjective(Host) ) ) ),
    \+ ( class(Noun, place), \+ class(Noun, territory), class(Terminal, agent),
         \+ subject_wanted(Above, Terminal) ),
    \+ ( acts(Terminal), \+ acts(Noun), \+ class(Noun, vehicle), \+ class(Noun, route),
         \+ filled(Host, object),
         ( is_deed(Host) ; class(Host, go) ; class(Host, live) ) ),
    (   filled(Host, object)
    ->  (   class(Noun, agent), \+ role(Noun, subject), \+ role(Noun, topic) -> true
        ;   subject_wanted([Noun|Above], Terminal) -> true
        ;   class(Terminal, agent), \+ role(Noun, complement), Above = [_|_], unclaimed_above(Above, Terminal)
        )
    ;   \+ acts(Terminal), \+ is_passive(Host),
        ( is_deed(Host) ; class(Host, handling), holds(Host, operators, can) )
    ->  subject_wanted([Noun|Above], Terminal)
    ;   \+ wants_object(Host), \+ takes_second_subject(Host),
        (   class(Noun, agent), class(Terminal, agent)
        ->  \+ has_slot(Host, 와),
            ( adjacent(Terminal, Host) -> \+ class(Terminal, kin), subject_wanted([Noun|Above], Terminal)
            ; true )
        ;   \+ adjacent(Terminal, Clause),
            (   subject_wanted([Noun|Above], Terminal) -> true
            ;   ( class(Terminal, agent) ; class(Terminal, territory) ), unclaimed_above(Above, Terminal)
            ->  true
            ;   is_passive(Host), acts(Terminal), \+ acts(Noun), \+ class(Noun, place), \+ class(Noun, event)
            )
        )
    ).

% In its likeliest sense, and with no idiom to use it otherwise.
wants_object(Clause) :-
    takes_object(Clause), ( gains_object(Clause) -> true ; likeliest(Clause, Sense), transitive(Sense) ),
    \+ ( has(Clause, children, Children), member(Child, Children), oblique(Child),
         collocation_senses([Child], Clause, [Idiom|_]), \+ transitive(Idiom) ).

% The nearest clause above is itself embedded, and has no subject yet.
unclaimed_above(Stack, Terminal) :-
    once(( member(Clause, Stack), has(Clause, type, clause) )),
    can_leave(Terminal, Clause), \+ role(Clause, main), \+ has_subject(Clause), \+ role(Clause, link).

%!  names_event(+Noun) is semidet.
%   Noun, or the compound noun before it, is an event that a date can name: 2004년 올림픽.
names_event(Noun) :-
    (   has(Noun, children, [First|_]) -> kind(First, name), class(First, event)
    ;   class(Noun, event), \+ case(Noun, obj)
    ).

%!  light_quantity(+Node) is semidet.
%   A number that counts the noun before it: 세 명, 하나, 두 잔.
light_quantity(Node) :-
    kind(Node, quantity), \+ has(Node, ordinal),
    (   has(Node, bare_number) -> has(Node, spelled)
    ;   sense_role_of(Node, classifier) -> true
    ;   has(Node, spelled), class(Node, measure), \+ sense_role_of(Node, adverb)
    ).

%!  likelier_conjunct(+Terminal, +Other, +Noun) is semidet.
%   Terminal is more like Other than like Noun.
likelier_conjunct(Terminal, Other, Noun) :-
    has(Other, type, np),
    likeness(Terminal, Other, Far), likeness(Terminal, Noun, Near),
    Far > Near.

likeness(Node1, Node2, Likeness) :-
    likeliest(Node1, Sense1), likeliest(Node2, Sense2),
    sense_class(Sense1, Class1), sense_class(Sense2, Class2),
    class_likeness(Class1, Class2, Depth),
    (   word(Node1, Word), word(Node2, Word) -> Likeness = 20
    ;   kind(Node1, Kind), kind(Node2, Kind) -> Likeness is Depth + 2
    ;   Likeness = Depth
    ).

%!  in_list(+Noun) is semidet.
%   Noun is already known to be one of several.
in_list(Noun) :- ( role(Noun, conjunct) ; focus(Noun, and_others) ; filled(Noun, conjunct) ), !.

%!  governed_with(+Stack, +Noun) is semidet.
%   The clause that Noun is in has an empty slot for 와.
governed_with([Clause|_], Noun) :-
    has(Clause, type, clause),
    (   lacks(slot(와), Clause) -> true
    ;   collocation_senses([Noun], Clause, [Sense|_]), sense_slot(Sense, 와, _, _)
    ).

%!  binds_tighter(+Dependent, +Clause) is semidet.
%   The adverbial clause Dependent is small enough to lie inside Clause. Endings form a scale, from
%   those that make a mere phrase to those that end a sentence, and a comma or 는 raises one a step.
binds_tighter(Dependent, Clause) :-                     % 어릴 때 읽은 책
    adjacent(Dependent, Clause), \+ comma(Dependent), \+ has(Dependent, topical), \+ adjective(Clause),
    ending(Dependent, link(Link)),
    memberchk(Link, [when, after, before, during, while, just_as, right_after]),
    (   Link == when -> has(Dependent, noun_ending)
    ;   memberchk(Link, [after, before]) -> \+ class(Clause, want)
    ;   true
    ),
    !.
binds_tighter(Dependent, Clause) :-
    ending(Dependent, link(interrupted)), ending(Clause, link(purpose)), !, fail.
binds_tighter(Dependent, Clause) :- looseness(Dependent, Inner), capacity(Clause, Outer), Inner =< Outer.

looseness(Clause, Looseness) :-
    ending(Clause, link(Meaning)), link_level(Meaning, Level),
    (   tensed(Clause), memberchk(Meaning, [and, or]) -> Base = 3 ; Base = Level ),
    ( ( comma(Clause) ; has(Clause, topical) ) -> Looseness is Base + 1 ; Looseness = Base ).

capacity(Clause, Capacity) :-
    ending(Clause, Ending),
    (   Ending = link(_) -> looseness(Clause, Capacity)
    ;   Ending = quotation(_) -> Capacity = 3
    ;   Ending = content(_) -> Capacity = 2.5
    ;   Ending = nominal(fact) -> Capacity = 2.5
    ;   Ending = final(_, _) -> Capacity = 9
    ;   Capacity = 1
    ).

link_level(Meaning, 1) :-
    memberchk(Meaning, [ and, or, sequence, manner, purpose, so_that, state, without, means, extent, respect,
                         as_if, rather_than, instead_of, interrupted, and_then ]), !.
link_level(Meaning, 2.25) :- memberchk(Meaning, [if, even_if, unless, prerequisite]), !.
link_level(Meaning, 2.5) :- memberchk(Meaning, [because, since, although]), !.
link_level(Meaning, 3) :- memberchk(Meaning, [moreover, but, rather, background, so, whereas, not_only]), !.
link_level(saying, 3.5) :- !.
link_level(_, 2).
