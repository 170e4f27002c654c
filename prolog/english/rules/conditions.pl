:- encoding(utf8).
:- module(english_conditions,
          [ category/2, word/2, role/2, filled/2, childless/1, headed/1, paused/1, stopped/1, joined/1,
            linked/1, bare_noun/1, prepositional/1, preposition/2, preposition_in/2, phrase_type/2, kind/2,
            class/2, personal/1, form/2, could_be/2, opens_subject/1, opens_clause/1, opens_predicate/2,
            spare_verb/3, awaited/1, before_subject/1, in_list/1, reporter/1, quote/2, governs/2, asks/1,
            time_phrase/1, passive/1, room_for_object/1, same_form/2, better_above/3, closer_match/3,
            clause_above/2, heads_subject/1, verb_ahead/1, opener/2, graded/1, needs_object/1,
            waiting/1, inverted/1, time_first/1, dependent/1, any_above/2, listed_verb/1,
            reflexive/1, room_for_two/1, clause_headed_above/1, existential/1, in_subject/2,
            higher_takes_clause/2, relates/2, better_antecedent/3, explains/2, reduced/3,
            outermost/1,
            last_child/2, adjectival/1,
            whose/1,
            personal_object/1
          ]).
/** <module> The conditions that English parse rules may use

Each takes a node first: a terminal in the buffer, or a phrase on the stack.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames', [class_in/2, operator/2]).
:- use_module('../analysis/lexicon').
:- reexport('../analysis/words', [in/2]).
:- use_module('../analysis/words', [stop_mark/1]).

category(Node, Category) :- has(Node, category, Category).
word(Node, Word) :- has(Node, word, Word).
role(Node, Role) :- has(Node, role, Role).
childless(Node) :- has(Node, children, []).
kind(Node, Kind) :- has(Node, node, Frame), has(Frame, kind, Kind).
class(Node, Class) :- has(Node, node, Frame), class_in(Frame, [Class]).
quote(Node, Side) :- has(Node, quote, Side).
preposition(Node, Word) :- has(Node, preposition, Word).
preposition_in(Node, Group) :- has(Node, preposition, Word), word_facts(Word, Facts), memberchk(Group, Facts).
passive(Node) :- has(Node, node, Frame), ( operator(Frame, passive) -> true ; form(Node, participle) ).

%!  filled(+Node, +Role) is semidet.
%   It has a child in this role.
filled(Node, Role) :- has(Node, children, Children), member(Child, Children), has(Child, role, Role), !.

%!  opener(+Clause, ?Category) is semidet.
%   A word of this category opened it.
opener(Clause, Category) :-
    has(Clause, children, Children), last(Children, First), has(First, role, Role),
    memberchk(Role, [opener, fronted]), has(First, category, Category).

%!  headed(+Clause) is semidet.
%   It has reached its verb.
headed(Clause) :- has(Clause, word).

%!  paused(+Node) is semidet.
%   A comma or another mark stands before it.
paused(Node) :- has(Node, pause).

%!  stopped(+Node) is semidet.
%   A full stop, a colon or the like stands before it.
stopped(Node) :- has(Node, pause, Mark), stop_mark(Mark).

%!  joined(+Node) is semidet.
%   "And", "or" or "but" stands before it.
joined(Node) :- has(Node, conjunction).

%!  linked(+Node) is semidet.
%   A mark, a conjunction or a preposition stands before it.
linked(Node) :- ( has(Node, pause) ; has(Node, conjunction) ; has(Node, preposition) ), !.

bare_noun(Node) :- has(Node, category, noun), \+ has(Node, preposition).
prepositional(Node) :- has(Node, preposition), \+ has(Node, category, wh), \+ has(Node, category, subordinator).
personal(Node) :- has(Node, node, Frame), ( has(Frame, person, _) -> true ; has(Frame, existential) ).

%!  phrase_type(+Node, -Type) is det.
%   The type of the phrase that it heads.
phrase_type(Node, Type) :-
    has(Node, category, Category),
    ( memberchk(Category, [verb, adjective]) -> Type = clause ; Category == noun -> Type = np ; Type = word ).

%!  form(+Verb, ?Form) is semidet.
%   Its likeliest form: finite, bare, infinitive, ing or participle.
form(Verb, Form) :- has(Verb, forms, [Form|_]).
could_be(Verb, Form) :- has(Verb, forms, Forms), memberchk(Form, Forms).

opens_subject(Node) :- has(Node, opens, subject).
opens_clause(Node) :- has(Node, opens, Opens), ( Opens == subject -> true ; Opens == clause ).
opens_predicate(Node, Form) :- has(Node, opens, predicate(Forms)), memberchk(Form, Forms).
in_list(Node) :- has(Node, list, true).
reporter(Node) :- has(Node, reporter, true).
verb_ahead(Node) :- has(Node, verbs, Verbs), Verbs > 0.

%!  asks(+Node) is semidet.
%   It is, or holds, a question word.
asks(Node) :- has(Node, node, Frame), has(Frame, wh).

%!  graded(+Node) is semidet.
%   It is a superlative or an ordinal, or has one, or "only".
graded(Node) :-
    has(Node, node, Frame), ( Part = Frame ; holds(Frame, parts, Part) ),
    ( has(Part, degree, superlative) ; has(Part, ordinal) ; has(Part, word, only) ), !.

%!  spare_verb(+Node, +Current, +Stack) is semidet.
%   More finite verbs follow than the open clauses are waiting for, so a new clause can start here.
spare_verb(Node, Current, Stack) :-
    has(Node, verbs, Verbs), count_waiting([Current|Stack], 0, Waiting), Verbs > Waiting.

count_waiting([], Count, Count).
count_waiting([Node|Nodes], Count0, Count) :-
    ( waiting(Node) -> Count1 is Count0 + 1 ; Count1 = Count0 ), count_waiting(Nodes, Count1, Count).

%!  waiting(+Node) is semidet.
%   It is a clause that has not reached its verb.
waiting(Node) :- has(Node, type, clause), \+ has(Node, word).

%!  awaited(+Stack) is semidet.
%   A clause on the stack has not reached its verb.
awaited(Stack) :- member(Node, Stack), waiting(Node), !.

%!  before_subject(+Stack) is semidet.
%   The phrase being read stands before the subject of a clause on the stack.
before_subject([Node|Stack]) :-
    \+ has(Node, role, subject), \+ has(Node, role, fronted),
    ( waiting(Node) -> \+ filled(Node, subject) ; before_subject(Stack) ).

%!  governs(+Head, +Node) is semidet.
%   The dictionary says that Head takes Node's preposition.
governs(Head, Node) :-
    has(Node, preposition, Word), has(Head, node, Frame), holds(Frame, senses, sense(_, _, _, _, Features)),
    memberchk(prep(Pairs), Features), atom_concat(Word, :, Start), member(Pair, Pairs), sub_atom(Pair, 0, _, _, Start),
    !.

%!  time_phrase(+Node) is semidet.
%   A noun that is an adverbial with no preposition: "last week", "two days ago", "Monday".
time_phrase(Node) :-
    bare_noun(Node), has(Node, node, Frame),
    (   holds(Frame, parts, Part), has(Part, word, Word),
        ( memberchk(Word, [ago, later, earlier]) ; Word == all, word(Node, life) )
    ->  true
    ;   in(Node, time_noun),
        (   ( class(Node, weekday) ; in(Node, time_adverb) ) -> true
        ;   holds(Frame, parts, Part), has(Part, word, Word), word_facts(Word, Facts),
            ( memberchk(time_determiner, Facts) ; memberchk(time_adverb, Facts) ; has(Node, word, time), has(Frame, plural) )
        ->  true
        )
    ).

%!  room_for_object(+Clause) is semidet.
room_for_object(Clause) :-
    has(Clause, category, verb), \+ filled(Clause, quotation), \+ filled(Clause, complement),
    has(Clause, children, Children), include([Child]>>has(Child, role, object), Children, Objects),
    (   Objects == [] -> true
    ;   Objects = [First], last_child(Clause, object),
        ( in(Clause, takes_object_and_name) -> true ; in(Clause, takes_two_objects), can_receive(First) )
    ).

can_receive(Noun) :- ( kind(Noun, pronoun) ; kind(Noun, name) ; class(Noun, entity) ; class(Noun, territory) ), !.

%!  needs_object(+Verb) is semidet.
%   The dictionary has no use of it without an object.
needs_object(Verb) :-
    \+ in(Verb, intransitive), has(Verb, node, Frame),
    \+ ( holds(Frame, senses, sense(_, _, _, _, Features)), memberchk(intr, Features) ).

%!  same_form(+Clause, +Node) is semidet.
%   The verb that Node opens could share Clause's subject and auxiliaries.
same_form(Clause, Node) :-
    has(Node, opens, predicate(Forms)), has(Clause, category, verb), has(Clause, node, Frame),
    has(Clause, forms, Own), has(Clause, role, Role),
    (   ( filled(Clause, subject) ; opener(Clause, _) ; memberchk(Role, [main, coordinate]) ), memberchk(finite, Own),
        memberchk(finite, Forms)
    ->  true
    ;   member(Form, Forms), Form \== finite,
        (   memberchk(Form, Own)
        ;   has(Frame, operators, Operators), ( last(Operators, Last) -> true ; Last = none ), shared_form(Form, Own, Last)
        )
    ->  true
    ).

shared_form(bare, [infinitive], _) :- !.
shared_form(bare, _, Operator) :- \+ memberchk(Operator, [none, passive, perfect, progressive]).
shared_form(participle, _, Operator) :- memberchk(Operator, [passive, perfect]).
shared_form(ing, _, progressive).

%!  better_above(+Clause, +Node, +Stack) is semidet.
%   A verb after a comma, or in another tense, is rather joined to a clause further up.
better_above(Clause, Node, Stack) :-
    has(Node, opens, predicate([finite|_])), has(Clause, role, Role), memberchk(Role, [relative, link, quotation]),
    clause_above(Stack, Above), headed(Above), same_form(Above, Node),
    (   has(Node, pause), \+ has(Clause, pause) -> Role \== quotation
    ;   tense(Node, Tense), \+ tense(Clause, Tense), tense(Above, Tense)
    ).

tense(Verb, Tense) :- has(Verb, node, Frame), has(Frame, tense, Tense).

clause_above(Stack, Clause) :- member(Clause, Stack), has(Clause, type, clause), !.

%!  closer_match(+Parent, +Current, +Node) is semidet.
%   Node is more like the noun that Current modifies than like Current.
closer_match(Parent, Current, Node) :-
    has(Parent, type, np), has(Current, preposition), \+ preposition(Current, between), \+ filled(Current, conjunct),
    likeness(Parent, Node, Above), likeness(Current, Node, Own), Above > Own.

likeness(Phrase, Node, Score) :-
    has(Phrase, node, One), has(Node, node, Other),
    aggregate_all(count, alike(One, Other), Score).

alike(One, Other) :- member(Feature, [kind, word, article]), has(One, Feature, Value), has(Other, Feature, Value).
alike(One, Other) :- \+ has(One, article, _), \+ has(Other, article, _).
alike(One, Other) :- member(Class, [agent, place, time, thing]), class_in(One, [Class]), class_in(Other, [Class]).

%!  heads_subject(+Verb) is semidet.
%   No subject follows this -ing form or infinitive before the finite verb.
heads_subject(Verb) :- has(Verb, heads_subject).

%!  inverted(+Verb) is semidet.
%   Its auxiliary stood before the subject.
inverted(Verb) :- has(Verb, node, Frame), has(Frame, inverted).

%!  time_first(+Clause) is semidet.
%   What it took for its subject could be a time.
time_first(Clause) :- has(Clause, children, [Last|_]), time_phrase(Last).

%!  dependent(+Clause) is semidet.
%   It is a part of another clause or of a noun phrase, and has no subject or opened with no comma.
dependent(Clause) :-
    has(Clause, role, Role), \+ memberchk(Role, [main, coordinate, quotation, reporter]),
    \+ ( has(Clause, children, Children), last(Children, First), has(First, pause) ), \+ has(Clause, pause).

%!  any_above(+Stack, +Group) is semidet.
%   A verb of this group is on the stack, and has no clause yet.
any_above(Stack, Group) :-
    append(Lower, [Node|_], Stack), has(Node, type, clause), headed(Node), in(Node, Group),
    \+ filled(Node, quotation), \+ ( member(Below, Lower), has(Below, role, quotation) ), !.

%!  listed_verb(+Node) is semidet.
%   It opens a verb, and another verb follows after "and" or "or".
listed_verb(Node) :- has(Node, opens, predicate(_)), in_list(Node).

reflexive(Node) :- has(Node, node, Frame), has(Frame, reflexive).
room_for_two(Verb) :- ( in(Verb, takes_two_objects) -> true ; in(Verb, takes_object_and_name) ).
clause_headed_above(Stack) :- clause_above(Stack, Clause), headed(Clause).

existential(Clause) :- holds(Clause, children, Child), has(Child, node, Frame), has(Frame, existential), !.

%!  in_subject(+Noun, +Stack) is semidet.
%   It is the subject of a clause that has not reached its verb, or a noun inside that subject.
in_subject(Noun, [Parent|Stack]) :-
    (   has(Parent, type, np) -> in_subject(Parent, Stack)
    ;   waiting(Parent), has(Noun, role, subject)
    ).

higher_takes_clause(_, Stack) :-
    clause_above(Stack, Clause), headed(Clause), in(Clause, takes_clause), \+ filled(Clause, object),
    \+ filled(Clause, quotation).

%!  relates(+Word, +Noun) is semidet.
%   The question word could be a relative after this noun.
relates(Word, Noun) :-
    (   word(Word, when) -> ( class(Noun, time) ; in(Noun, time_noun) ), \+ time_phrase(Noun),
                            kind(Noun, common)
    ;   word(Word, why) -> word(Noun, reason)
    ;   in(Word, relative) -> \+ ( personal(Noun), \+ word(Word, who) )
    ;   whose(Word)
    ),
    !.

whose(Node) :- has(Node, node, Frame), holds(Frame, parts, Part), has(Part, word, whose), !.

%!  better_antecedent(+Parent, +Noun, +Node) is semidet.
%   Node speaks of a person, and of the two nouns only the upper is one.
better_antecedent(Parent, Noun, Node) :-
    has(Parent, type, np), ( word(Node, who) -> true ; class(Node, human) ),
    \+ class(Noun, agent), \+ class_unknown(Noun), ( class(Parent, agent) -> true ; class_unknown(Parent) ).

class_unknown(Node) :- has(Node, node, Frame), has(Frame, sense, sense(_, _, _, anything, _)).

%!  explains(+Node, +Noun) is semidet.
%   One is a name and the other a common noun with an article.
explains(Node, Noun) :-
    kind(Noun, name), has(Node, node, Frame), has(Frame, article, _), has(Frame, kind, common).

%!  reduced(+Verb, +Noun, +Stack) is semidet.
%   A verb that could be a participle is one: no clause needs it, or another verb follows for each that waits.
reduced(Verb, _, Stack) :-
    count_waiting(Stack, 0, Waiting), has(Verb, verbs, Verbs), has(Verb, unclaimed, Unclaimed),
    (   Waiting =:= 0 -> true
    ;   form(Verb, finite) -> Verbs > Waiting, Unclaimed =:= Verbs, \+ in(Verb, intransitive), has(Verb, verb_follows)
    ;   Verbs >= Waiting
    ).

%!  outermost(+Clause) is semidet.
outermost(Clause) :- has(Clause, role, Role), ( Role == main -> true ; Role == reporter ).

%!  last_child(+Node, +Kind) is semidet.
%   What it took last has this category or role.
last_child(Node, Kind) :- has(Node, children, [Last|_]), ( has(Last, category, Kind) -> true ; has(Last, role, Kind) ).

%!  adjectival(+Clause) is semidet.
%   Its head is an adjective.
adjectival(Clause) :- has(Clause, node, Frame), has(Frame, pos, adj).

%!  personal_object(+Clause) is semidet.
%   Its object could be a person.
personal_object(Clause) :-
    holds(Clause, children, Object), has(Object, role, object),
    ( personal(Object) ; kind(Object, name) ; class(Object, agent) ), !.
