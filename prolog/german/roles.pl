:- encoding(utf8).
:- module(german_roles, [argument_roles/5, adjunct_role/2]).
/** <module> Who does what to whom

Case decides where it can. Then the subject must agree with the finite verb; and of two phrases that could
each be the subject, it is the first. Roles are deep: the subject of a passive is its object.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/senses').
:- use_module(lexicon).
:- use_module('rules/conditions').

%!  argument_roles(+Phrases, +Chain, +Verb, +Setting, -Roles) is det.
%   Roles has Features-Phrase for each phrase. Setting lists what holds of the clause: passive, subjectless
%   (an infinitive or a command), or shares_subject (a conjunct that opens with its verb or ends in it).
argument_roles(Phrases, Chain, Verb, Setting, Roles) :-
    partition(adverbial(Phrases, Verb), Phrases, Times, Arguments),
    findall([role=time]-Time, member(Time, Times), Adverbials),
    (   subject(Arguments, Chain, Setting, Subject, Others)
    ->  ( memberchk(passive, Setting) -> Role = object ; Role = subject ),
        Roles = [[role=Role, surface=subject]-Subject|More]
    ;   Others = Arguments, Roles = More
    ),
    objects(Others, Verb, Setting, Objects), append(Objects, Adverbials, More).

% "letztes Jahr" and a bare year say when, unless the clause has nothing else to be its subject.
adverbial(Phrases, Verb, Phrase) :-
    \+ has(Phrase, role, nominative),
    (   has(Phrase, kind, date) -> true
    ;   has(Phrase, count, Year), integer(Year), between(1000, 2100, Year) -> true
    ;   Phrases = [_, _|_], \+ grouped(Verb, copula), class(Phrase, [time, time_unit]), specific(Phrase),
        \+ ( Phrases = [Phrase, Other], \+ may_be(Other, nom) )
    ).

% "jeden Tag" and "zwei Stunden" may say when, but not "Zeit" or "die Dauer".
specific(Phrase) :-
    (   class(Phrase, [daypart, weekday, month, season]) ; filled(Phrase, adjective) ; filled(Phrase, count)
    ;   child(Phrase, determiner, Determiner), \+ word(Determiner, der)
    ),
    !.

class(Phrase, Classes) :- has(Phrase, senses, [Sense|_]), sense_is_any(Sense, Classes).
may_be(Phrase, Case) :- phrase_cells(Phrase, Cells), memberchk(Case-_, Cells).

subject(Phrases, Chain, Setting, Subject, Others) :-
    \+ memberchk(subjectless, Setting),
    (   select(Subject, Phrases, Others), has(Subject, role, nominative),
        \+ ( Phrases = [First|_], First \== Subject, last(Chain, Verb), grouped(Verb, copula),
             may_be(First, nom) )
    ->  true
    ;   memberchk(shares_subject, Setting) -> fail
    ;   Phrases = [Es, Subject|Others], expletive(Es, Subject, Chain, Setting) -> true
    ;   Phrases = [Thing, Subject|Later], fronted_object(Thing, Subject, Chain) -> Others = [Thing|Later]
    ;   select(Subject, Phrases, Others), may_be(Subject, nom), agrees(Subject, Chain) -> true
    ;   select(Subject, Phrases, Others), may_be(Subject, nom) -> true
    ).

% "Es kamen viele Gäste": a verb that has no object has its subject later.
expletive(Es, Phrase, Chain, Setting) :-
    word(Es, es), may_be(Phrase, nom), agrees(Phrase, Chain), last(Chain, Verb), \+ grouped(Verb, copula),
    (   memberchk(passive, Setting) -> true
    ;   forall(holds(Verb, senses, Sense), ( sense_feature(Sense, intr) ; sense_feature(Sense, reflexive) ))
    ).

% "Das Buch liest sie", "die Bücher, die sie liest": a thing, and then a personal pronoun.
fronted_object(Thing, Pronoun, Chain) :-
    has(Pronoun, word, Word), memberchk(Word, [sie, 'Sie']), may_be(Pronoun, nom), agrees(Pronoun, Chain),
    may_be(Thing, acc), ( has(Thing, cat, relative) -> true ; class(Thing, [thing, information]) ).
% "Die Suppe kocht die Mutter": only a person does such things.
fronted_object(Thing, Person, Chain) :-
    may_be(Thing, acc), class(Thing, [thing, information]), \+ class(Thing, [vehicle, machine]),
    may_be(Person, nom), class(Person, [human, group]), agrees(Person, Chain), last(Chain, Verb),
    class(Verb, [build, cook, write, eat, transaction, perception, know, learn, examine, wear, use, clean]).

agrees(Phrase, [Verb|_]) :-
    has(Verb, role, finite), holds(Verb, inflections, _-Number), phrase_cells(Phrase, Cells),
    (   Number == plural -> ( memberchk(nom-p, Cells) -> true ; filled(Phrase, conjunct) )
    ;   member(nom-Slot, Cells), Slot \== p
    ),
    !.

objects(Phrases, Verb, Setting, Roles) :-
    (   Phrases = [First, Second|Later], recipient(First, Second, Recipient, Object)
    ->  Roles = [[role=recipient]-Recipient, [role=object]-Object|More], maplist(complement, Later, More)
    ;   Phrases = [First|Later]
    ->  lone_role(First, Verb, Setting, Role), Roles = [[role=Role]-First|More],
        maplist(complement, Later, More)
    ;   Roles = []
    ).

complement(Phrase, [role=complement]-Phrase).

recipient(First, Second, Second, First) :- has(Second, role, dative), \+ has(First, role, dative), !.
recipient(First, Second, First, Second) :-
    may_be(First, dat), may_be(Second, acc), ( has(First, role, dative) -> true ; class(First, [agent]) ).

lone_role(Phrase, Verb, Setting, Role) :-
    (   has(Phrase, role, dative)
    ->  ( holds(Verb, senses, Sense), sense_feature(Sense, dative) -> Role = object ; Role = recipient )
    ;   ( grouped(Verb, copula) ; memberchk(passive, Setting) ) -> Role = complement
    ;   Role = object
    ).

%!  adjunct_role(+Frame, -Role) is det.
%   By its preposition and its class.
adjunct_role(Frame, Role) :-
    has(Frame, preposition, Preposition),
    (   table_row(german_preposition(Preposition, Class, Role)),
        (   Class == anything -> true
        ;   Class == time, ( has(Frame, kind, date) ; class(Frame, [time_unit]) ) -> true
        ;   class(Frame, [Class])
        )
    ->  true
    ;   Role = modifier
    ).
