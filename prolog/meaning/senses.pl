:- encoding(utf8).
:- module(senses,
          [ senses/3,                   % +Key, +PartsOfSpeech, -Senses
            first_sense/3,              % +Key, +PartsOfSpeech, -Sense
            term_key/2,                 % ?Key, ?TermKey
            sense_key/2, sense_part/2, sense_template/2, sense_class/2, sense_headword/2,
            sense_feature/2,            % +Sense, ?Feature
            sense_role/2,               % +Sense, ?Role
            sense_is/2,                 % +Sense, +Class
            sense_is_any/2,             % +Sense, +Classes
            sense_slot/4,               % +Sense, ?Marker, -Preposition, -Fillers
            verb_sense/4,               % +Key, +Template, +Class, -Sense
            transitive/1,               % +Sense
            fits/3,                     % +Sense, +Fillers, -How
            is_a/2,                     % +Class, +Ancestor
            class_likeness/3            % +Class, +Class, -Depth
          ]).
/** <module> Word senses and their classes

A sense is sense(Key, PartOfSpeech, Template, Class, Features): one dictionary entry. Analysis reads
its class and the slots of its template, which are its case frame. Only transfer reads its English.
*/
:- use_module('../lexicon').

%!  senses(+Key, +PartsOfSpeech, -Senses) is det.
%   Key's senses, ordered by PartsOfSpeech and then commonest first.
senses(Key, Parts, Senses) :-
    key_entries(Key, Listed),
    (   Listed == []
    ->  (   term_key(Plain, Key)
        ->  key_entries(Plain, All), include(from_glossary, All, Terms),
            of_parts(Parts, Terms, Senses)
        ;   Senses = []
        )
    ;   Listed = [First|_], from_glossary(First)
    ->  under_glossary(Listed, Entries), of_parts(Parts, Entries, Senses)
    ;   of_parts(Parts, Listed, Senses)
    ).

of_parts([], _, []).
of_parts([Part|Parts], All, Senses) :-
    of_part(All, Part, Senses, Rest),
    of_parts(Parts, All, Rest).

of_part([], _, Rest, Rest).
of_part([entry(Key, Own, Template, Class, Features)|All], Part, Senses, Rest) :-
    (   Own = Part -> Senses = [sense(Key, Part, Template, Class, Features)|More] ; Senses = More ),
    of_part(All, Part, More, Rest).

% A glossary's entries come first. Its predicates replace the dictionary's, and its other words are
% found only under their term_key/2.
under_glossary(Listed, Entries) :-
    partition(from_glossary, Listed, Terms, Others), include(predicate_entry, Terms, Own),
    ( Own == [] -> Entries = Others ; exclude(predicate_entry, Others, Kept), append(Own, Kept, Entries) ).

from_glossary(entry(_, _, _, _, [glossary|_])).
predicate_entry(entry(_, Part, _, _, _)) :- memberchk(Part, [verb, adj]).

%!  term_key(?Key, ?TermKey) is semidet.
%   TermKey stands for Key where the text has it as a glossary's term.
term_key(Key, TermKey) :- atom_concat('§', Key, TermKey).

first_sense(Key, Parts, Sense) :- senses(Key, Parts, [Sense|_]).

sense_key(sense(Key, _, _, _, _), Key).
sense_part(sense(_, Part, _, _, _), Part).
sense_template(sense(_, _, Template, _, _), Template).
sense_class(sense(_, _, _, Class, _), Class).
sense_feature(sense(_, _, _, _, Features), Feature) :- memberchk(Feature, Features).

%!  sense_headword(+Sense, -Headword) is det.
%   The form under which a dictionary lists it.
sense_headword(sense(Key, Part, _, _, _), Headword) :-
    (   memberchk(Part, [verb, adj]) -> atom_concat(Key, 다, Headword) ; Headword = Key ).

sense_role(Sense, Role) :- sense_feature(Sense, role(Roles)), memberchk(Role, Roles).

sense_is(sense(_, _, _, Class, _), Ancestor) :- is_a(Class, Ancestor).

sense_is_any(sense(_, _, _, Class, _), Classes) :-
    lineage(Class, Lineage),
    member(Ancestor, Classes),
    memberchk(Ancestor, Lineage),
    !.

sense_slot(sense(_, _, Template, _, _), Marker, Preposition, Fillers) :-
    memberchk(slot(Marker, Preposition, Fillers), Template).

verb_sense(Key, Template, Class, sense(Key, verb, Template, Class, [])).

transitive(Sense) :- sense_slot(Sense, obj, _, _).

%!  fits(+Sense, +Fillers, -How) is semidet.
%   Sense is one of the words in Fillers (How = word), or in one of its classes (How = class).
fits(Sense, Fillers, How) :-
    sense_headword(Sense, Headword),
    (   memberchk(Headword, Fillers) -> How = word
    ;   sense_is_any(Sense, Fillers) -> How = class
    ).

is_a(Class, Ancestor) :- lineage(Class, Lineage), memberchk(Ancestor, Lineage).

%!  class_likeness(+Class1, +Class2, -Depth) is det.
%   Depth is how many classes both are in.
class_likeness(Class1, Class2, Depth) :-
    lineage(Class1, Lineage1),
    lineage(Class2, Lineage2),
    intersection(Lineage1, Lineage2, Shared),
    length(Shared, Depth).
