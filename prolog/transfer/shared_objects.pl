:- encoding(utf8).
:- module(transfer_shared_objects, [shared_objects/2, with_pronoun_for/5, lacks_object/1]).
/** <module> An object that Korean says once for two verbs

책을 사서 읽다 is "buy and read a book". Where the verbs have more to them, the second gets a pronoun.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(pronouns, [pronoun_for/2]).

%!  shared_objects(+Series0, -Series) is det.
%   A series is a list of Clause-Link.
shared_objects([Earlier0-Link, Later0-Next|Others], [Earlier-Link|Series]) :-
    ( Link == whereas -> true
    ; memberchk(Link, [and, or, sequence, moreover, and_then, but]), \+ part(Later0, subject, _) ),
    object_of(Earlier0, Object), lacks_object(Later0), !,
    (   Link \== but, Link \== and_then, parts(Later0, Own),
        \+ ( member(Part, Own), \+ has(Part, type, gap) ),
        plain_verb(Earlier0), plain_verb(Later0), parts(Earlier0, Parts0), append(Parts, [Object], Parts0),
        \+ ( member(Other, Parts), \+ has(Other, role, subject), \+ has(Other, role, adverb) ),
        \+ has(Earlier0, comma), \+ negated(Later0), \+ negated(Earlier0)
    ->  set(Earlier0, [parts=Parts, object_shared=true], Earlier), add_part(Object, Later0, Later)
    ;   with_pronoun_for(Object, Earlier0, Later0, Earlier, Later)
    ),
    shared_objects([Later-Next|Others], Series).
shared_objects([Item|Items0], [Item|Items]) :- !, shared_objects(Items0, Items).
shared_objects([], []).

%!  with_object_of(+Earlier, +Later0, -Later) is det.
%!  with_pronoun_for(+Thing, +Earlier0, +Later0, -Earlier, -Later) is det.
%   Later's object is a pronoun for Thing, a part of Earlier. What is called "it" is one thing.
with_pronoun_for(Thing, Earlier0, Later0, Earlier, Later) :-
    ( part(Thing, conjunct, _) -> Pronoun = they ; pronoun_for(Thing, Pronoun) ),
    set(Later0, [understood_object=Pronoun], Later),
    (   Pronoun == it
    ->  parts(Earlier0, Parts0), set(Thing, [singular=true], One), selectchk(Thing, Parts0, One, Parts),
        set(Earlier0, [parts=Parts], Earlier)
    ;   Earlier = Earlier0
    ).

object_of(Clause, Object) :-
    part(Clause, object, Object), has(Object, slot, obj), has(Object, type, thing), !.

lacks_object(Clause) :-
    sense(Clause, Sense), sense_part(Sense, verb), transitive(Sense), sense_template(Sense, [Verb|_]),
    \+ in_group(Verb, intransitive_too), \+ passive(Clause),
    \+ ( class_of(Clause, motion), \+ class_in(Clause, [send, carry]) ),
    \+ ( part(Clause, Role, Part), ( has(Part, slot, obj) ; memberchk(Role, [quotation, object, about]) ) ),
    \+ ( part(Clause, link, Linked), has(Linked, ending, link(Link)), memberchk(Link, [saying, so_that]) ).

plain_verb(Clause) :-
    sense(Clause, Sense), sense_template(Sense, [_, slot(obj, [], _)|Slots]),
    \+ ( member(Word, Slots), atom(Word) ).
