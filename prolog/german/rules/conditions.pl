:- encoding(utf8).
:- module(german_conditions,
          [ a/2, one_of/2, word/2, grouped/2, built/2, filled/2, headed/1, named/1, ahead/2, opens_phrase/1,
            opens_subordinate/2, opens_relative/2, may_be_finite/1, embedded/1, complete/1, opens_clause/2,
            only_case/2, genitive_phrase/2, phrase_cells/2, in_forefield/1, passive_agent/2, last_is_verb/1,
            measures/1, empty/1, child/3, in_role/2, ahead_last/1, possessive/1, year_before_noun/2,
            antecedent/3, closed_pronoun/1, continues_name/2, labels/2, passive_group/2
          ]).
/** <module> What the German parse rules may ask of a node
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module('../declension').
:- use_module('../lexicon').

%!  a(+Node, ?Category) is semidet.
%   Node is a terminal of this category.
a(Node, Category) :- \+ has(Node, type), has(Node, cat, Category).
one_of(Node, Categories) :- a(Node, Category), memberchk(Category, Categories).
word(Node, Word) :- has(Node, word, Word).
grouped(Node, Group) :- has(Node, word, Word), listed(Word, Group).
ahead(Node, What) :- has(Node, ahead, What).
ahead_last(Node) :- has(Node, verb_last, true).
in_role(Node, Role) :- has(Node, role, Role).
named(Node) :- has(Node, kind, name).

%!  built(+Node, ?Type) is semidet.
%   Node is a finished phrase or clause.
built(Node, Type) :- has(Node, type, Type).

child(Node, Role, Child) :- holds(Node, children, Child), has(Child, role, Role).
filled(Node, Role) :- child(Node, Role, _), !.
headed(Node) :- has(Node, word).
empty(Node) :- \+ ( child(Node, Role, _), \+ memberchk(Role, [mark, conjunction, focus]) ).

opens_phrase(Node) :- one_of(Node, [det, adj, num, noun, pron, prep, relative]).

opens_subordinate(First, Second) :-
    (   a(First, subordinator) -> true
    ;   grouped(First, question), \+ a(First, prep), \+ a(First, relative) -> true
    ;   one_of(First, [adv, coordinator]), a(Second, subordinator) -> true
    ;   a(First, prep), grouped(Second, question), \+ a(Second, relative)
    ).

opens_relative(First, Second) :- ( a(First, relative) -> true ; a(First, prep), a(Second, relative) ).

may_be_finite(Verb) :-
    a(Verb, verb), ( holds(Verb, inflections, _-_) -> true ; holds(Verb, inflections, imperative) ).

%!  embedded(+Clause) is semidet.
%   Its verbs all come last.
embedded(Clause) :- has(Clause, role, Role), memberchk(Role, [subordinate, relative, infinitive, conjoined]).

%!  complete(+Clause) is semidet.
%   It has the verb that carries its meaning, or the one that closes it.
complete(Clause) :-
    (   ( filled(Clause, verb) ; filled(Clause, conjoined) ) -> true
    ;   child(Clause, finite, Verb),
        ( embedded(Clause) -> true ; has(Verb, word, Word), \+ table_row(german_modal(Word, _, _, _)),
          Word \== haben )
    ).

%!  opens_clause(+Link, +Clause) is semidet.
%   What follows this comma or conjunction has a verb that Clause has no room for.
opens_clause(Link, Clause) :-
    has(Link, ahead, Ahead),
    (   Ahead == finite -> once(( filled(Clause, finite) ; filled(Clause, verb) ))
    ;   Ahead \== none, complete(Clause), \+ ( Ahead == verb, child(Clause, finite, Verb), word(Verb, sein),
                                                \+ embedded(Clause), \+ filled(Clause, verb) )
    ).

%!  passive_group(+Verb, +Next) is semidet.
%   Before "worden" a form such as "verklagt" is a participle, and not finite.
passive_group(Verb, Next) :-
    holds(Verb, inflections, participle), word(Next, werden), has(Next, inflections, [participle]).

last_is_verb(Clause) :- has(Clause, children, [Last|_]), a(Last, verb).

in_forefield(Clause) :- \+ embedded(Clause), \+ filled(Clause, finite).

%!  passive_agent(+Preposition, +Clause) is semidet.
passive_agent(Preposition, Clause) :-
    ahead(Preposition, participle),
    (   embedded(Clause) -> true
    ;   child(Clause, finite, Verb), \+ word(Verb, haben)
    ).

%!  measures(+Phrase) is semidet.
%   "zwei Liter" may have a bare noun after it.
measures(Phrase) :-
    has(Phrase, senses, [Sense|_]), sense_is_any(Sense, [measure, portion, amount, number]),
    \+ year_before_noun(Phrase, Phrase).

%!  phrase_cells(+Phrase, -Cells) is det.
%   The cells that its words share. Where they share none, the determiner is believed.
phrase_cells(Phrase, Cells) :-
    ( has(Phrase, cells, Own) -> true ; cells(all, [m, f, n, p], Own) ),
    (   child(Phrase, determiner, Determiner), \+ a(Determiner, relative), has(Determiner, cells, Marked)
    ->  true
    ;   child(Phrase, adjective, Adjective), has(Adjective, ending, Ending), ending_cells(Ending, Marked)
    ->  true
    ;   Marked = Own
    ),
    intersection(Own, Marked, Shared), ( Shared == [] -> Cells = Marked ; Cells = Shared ).

only_case(Phrase, Case) :-
    built(Phrase, np), phrase_cells(Phrase, Cells), exclude([Other-_]>>( Other == gen ), Cells, Left),
    Left = [_|_], forall(member(Own-_, Left), Own == Case).

%!  genitive_phrase(+First, +Second) is semidet.
%   A genitive starts with these two terminals.
genitive_phrase(First, Second) :-
    (   a(First, det) -> has(First, cells, Cells)
    ;   a(First, adj), has(First, ending, er), ending_cells(er, Cells)
    ),
    member(gen-Slot, Cells),
    (   \+ ( member(Case-_, Cells), Case \== gen ) -> true
    ;   a(Second, noun), has(Second, cells, Own) -> memberchk(gen-Slot, Own)
    ;   a(Second, adj), a(First, det) -> has(Second, ending, en)
    ;   true
    ),
    !.

%!  possessive(+Terminal) is semidet.
%   A name or a pronoun that can only be genitive.
possessive(Terminal) :-
    has(Terminal, cells, Cells), has(Terminal, kind, Kind), Kind \== common,
    forall(member(Case-_, Cells), Case == gen).

%!  year_before_noun(+Number, +Phrase) is semidet.
%   In "wurde 1990 Präsident" the number is a year, and counts nothing.
year_before_noun(Number, Phrase) :-
    has(Number, count, Year), integer(Year), between(1500, 2100, Year), has(Number, form, Form),
    atom_length(Form, 4),
    \+ filled(Phrase, determiner).

%!  antecedent(+Phrase, +First, +Second) is semidet.
%   The relative pronoun, which is one of the two terminals, has the phrase's gender and number.
antecedent(Phrase, First, Second) :-
    ( a(First, relative) -> Pronoun = First ; Pronoun = Second ),
    (   in_role(Phrase, conjunct) -> true
    ;   phrase_cells(Phrase, Cells), member(_-Slot, Cells), holds(Pronoun, cells, _-Slot) -> true
    ).

closed_pronoun(Phrase) :-
    has(Phrase, kind, pronoun), ( has(Phrase, cat, relative) -> true ; \+ has(Phrase, paradigm) ).

%!  continues_name(+Phrase, +Noun) is semidet.
%   Nothing stands between them, and one of them is a name.
continues_name(Phrase, Noun) :-
    \+ ( child(Phrase, Role, _), memberchk(Role, [relative, modifier, conjunct]) ),
    \+ has(Phrase, kind, date),
    (   named(Noun) -> \+ has(Phrase, pos, num)
    ;   named(Phrase), has(Phrase, senses, [sense(_, _, [], _, _)|_]), \+ filled(Phrase, preposition),
        \+ ( holds(Noun, cells, _-p), \+ filled(Phrase, determiner) )
    ).

labels(Phrase, Number) :- has(Phrase, cat, noun), \+ has(Number, ordinal).
