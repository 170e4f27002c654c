:- encoding(utf8).
:- module(english_arguments, [with_arguments/4, oblique_role/3, gap_for/3, link_meaning/2]).
/** <module> The deep roles of a clause's phrases

The parser says only where a phrase stands. Here a particle joins its verb, "be" gives way to its adjective,
a question word or a gap takes the role that is free, and the passive is undone.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames', [part/3, take_part/4, class_in/2, operator/2]).
:- use_module(lexicon).
:- use_module(words).

%!  with_arguments(+Parts, +Head, +Clause0, -Clause) is det.
%   Head is the frame of the word above: for a relative clause, its noun.
with_arguments(Parts, Head, Clause0, Clause) :-
    with_parts(Parts, Clause0, Clause1),
    foldl(stage, [one_subject, particle, tag, existential, copula, displaced(Head), copula, objects, roles],
          Clause1, Clause).

stage(Stage, Clause0, Clause) :- ( changed(Stage, Clause0, Changed) -> Clause = Changed ; Clause = Clause0 ).

changed(one_subject, Clause0, Clause) :-
    has(Clause0, parts, Parts0), partition([Part]>>has(Part, role, subject), Parts0, Subjects, Others),
    Subjects = [_, _|_], reverse(Subjects, Latest),
    ( select(Subject, Latest, Earlier), \+ timely(Subject) -> true ; Latest = [Subject|Earlier] ),
    maplist([Noun, Part]>>( timely(Noun) -> with_role(time, Noun, Part) ; with_role(addressee, Noun, Part) ),
            Earlier, Opening),
    set(Clause0, [parts=Others], Rest), with_parts([Subject|Opening], Rest, Clause).
changed(particle, Clause0, Clause) :-
    has(Clause0, pos, verb), has(Clause0, parts, Parts0), has(Clause0, word, Verb), has(Clause0, id, Id),
    select(Part, Parts0, Parts), has(Part, type, modifier), has(Part, id, Later), Later > Id,
    has(Part, word, Particle), word_facts(Particle, Facts), memberchk(particle, Facts),
    atomic_list_concat([Verb, Particle], ' ', Lemma), listed_as(Lemma, verb),
    sense_node(Lemma, verb, [parts=Parts], Clause0, Clause).
changed(tag, Clause0, Clause) :-
    take_part(tag, Clause0, Tag, Rest), has(Tag, form, Text), has(Tag, to, End), set(Rest, [tag=Text, end=End], Clause).
changed(displaced(Head), Clause0, Clause) :-
    (   has(Clause0, role, relative)
    ->  relative_gap(Head, Clause0, Gap, Rest), placed(Gap, Rest, Placed, Role), set(Placed, [gap=Role], Clause)
    ;   take_part(fronted, Clause0, Word0, Rest0)
    ->  (   has(Clause0, role, Role), memberchk(Role, [object, oblique]), del_dict(preposition, Word0, Own, Word)
        ->  set(Rest0, [preposition=Own], Rest)
        ;   Word = Word0, Rest = Rest0
        ),
        placed(Word, Rest, Placed, _), set(Placed, [asks=true], Clause)
    ).
changed(existential, Clause0, Clause) :-
    take_part(subject, Clause0, There, Clause1), has(There, existential),
    (   take_part(object, Clause1, Noun, Clause2)
    ->  with_role(subject, Noun, Subject), with_parts([Subject], Clause2, Clause3)
    ;   Clause3 = Clause1
    ),
    spanning(There, Clause3, Clause4), set(Clause4, [existential=true], Clause).
changed(copula, Clause0, Clause) :-
    has(Clause0, word, be), \+ part(Clause0, object, _), \+ has(Clause0, existential),
    take_part(complement, Clause0, Adjective, Rest), has(Adjective, pos, adj), \+ has(Adjective, preposition),
    carry([word, form, pos, sense, senses, id, at, from, to, degree], Adjective, Rest, Merged),
    has(Adjective, parts, Parts), with_parts(Parts, Merged, Whole), spanning(Rest, Whole, Spanned),
    set(Spanned, [copula=true], Clause).
changed(objects, Clause0, Clause) :-
    has(Clause0, parts, Parts0), partition([Part]>>has(Part, role, object), Parts0, Objects, Others),
    Objects = [_|_], has(Clause0, word, Verb), word_facts(Verb, Facts),
    partition([Part]>>has(Part, preposition), Objects, Governed, Bare), maplist(with_role(oblique), Governed, Obliques),
    object_roles(Bare, Facts, Clause0, Roles), maplist(with_role, Roles, Bare, Own),
    set(Clause0, [parts=Others], Rest), append(Own, Obliques, New), with_parts(New, Rest, Clause).
changed(roles, Clause0, Clause) :-
    has(Clause0, parts, Parts0), maplist(deep_role(Clause0), Parts0, Parts), set(Clause0, [parts=Parts], Clause).

timely(Noun) :- class_in(Noun, [time, time_unit]), !.
timely(Noun) :- has(Noun, word, Word), downcase_atom(Word, Low), word_facts(Low, Facts), memberchk(time_noun, Facts).

object_roles([], _, _, []).
object_roles([Object], Facts, Clause, [Role]) :-
    (   memberchk(takes_noun_complement, Facts), \+ ( has(Object, type, clause), \+ has(Clause, word, be) )
    ->  Role = complement
    ;   operator(Clause, passive), \+ memberchk(takes_two_objects, Facts) -> Role = complement
    ;   operator(Clause, passive), memberchk(takes_object_and_name, Facts) -> Role = complement
    ;   memberchk(takes_person_and_clause, Facts), part(Clause, quotation, _) -> Role = recipient
    ;   memberchk(intransitive, Facts), has(Object, type, thing), timely(Object) -> Role = duration
    ;   Role = object
    ).
object_roles([_, Second|More], Facts, _, Roles) :-
    (   memberchk(takes_object_and_name, Facts), \+ ( memberchk(takes_two_objects, Facts), class_in(Second, [thing]) )
    ->  Roles = [object, complement|Rest]
    ;   Roles = [recipient, object|Rest]
    ),
    findall(fragment, member(_, More), Rest).

deep_role(Clause, Part0, Part) :-
    has(Part0, role, Role),
    (   Role == subject
    ->  (   operator(Clause, passive)
        ->  ( part(Clause, object, _) -> Deep = recipient ; Deep = object )
        ;   Deep = subject
        ),
        ( dummy(Clause, Part0) -> Dummy = [dummy=true] ; Dummy = [] ),
        set(Part0, [role=Deep, surface=subject|Dummy], Part)
    ;   Role == oblique
    ->  (   has(Part0, preposition, by), operator(Clause, passive), has(Part0, type, thing), \+ timely(Part0)
        ->  with_role(subject, Part0, Part)
        ;   oblique_role(Clause, Part0, Own), with_role(Own, Part0, Part)
        )
    ;   Role == stranded -> with_role(adverb, Part0, Part)
    ;   Role == complement, has(Part0, pos, adj), has(Part0, word, Word), has(Clause, word, Verb), word_facts(Verb, Facts),
        \+ memberchk(linking, Facts), \+ memberchk(takes_object_and_adjective, Facts), listed_as(Word, adv)
    ->  sense_node(Word, adv, [type=modifier, role=adverb], Part0, Part)
    ;   Part = Part0
    ).

% "It is raining", "it is hard to say", "it seems that".
dummy(Clause, Subject) :-
    has(Subject, word, it),
    (   has(Clause, word, Verb), memberchk(Verb, [rain, snow, hail])
    ;   part(Clause, quotation, _), ( has(Clause, copula) ; operator(Clause, passive) ; has(Clause, word, Verb),
                                      memberchk(Verb, [be, seem, appear]) )
    ;   has(Clause, copula), part(Clause, complement, Verb), has(Verb, verb_form, infinitive),
        \+ ( has(Clause, word, Word), word_facts(Word, Facts), memberchk(raising_adjective, Facts) )
    ),
    !.

%!  oblique_role(+Head, +Phrase, -Role) is det.
oblique_role(Head, Phrase, Role) :-
    (   has(Phrase, preposition, Preposition)
    ->  (   Preposition == as, has(Head, degree, equative) -> Role = standard
        ;   has(Phrase, sense, sense(_, _, _, Own, _)), has(Head, sense, sense(_, _, _, Verb, _)),
            ( has(Phrase, type, thing), timely(Phrase) -> Noun = time ; Noun = Own ),
            phrase_role(Preposition, Noun, Verb, Role)
        )
    ;   has(Phrase, type, thing) -> Role = time
    ;   Role = adverb
    ).

%!  link_meaning(+Word, -Meaning) is det.
link_meaning(',', and) :- !.
link_meaning(Word, Meaning) :-
    word_facts(Word, Facts),
    (   memberchk(link(Own), Facts) -> Meaning = Own
    ;   atomic_list_concat(Words, ' ', Word), atomic_list_concat(Words, '_', Meaning)
    ).

		 /*******************************
		 *    GAPS AND QUESTION WORDS   *
		 *******************************/

%!  gap_for(+Noun, +Role, -Gap) is det.
gap_for(Noun, Role, Gap) :-
    carry([word, form, pos, sense, senses, at, from, to, kind, plural, person, sex], Noun,
          frame{type:gap, role:Role, id:0, focus:[], parts:[]}, Gap).

% Fails for "the fact that he left", which has no gap.
relative_gap(Noun, Clause0, Gap, Clause) :-
    gap_for(Noun, fronted, Plain),
    (   take_part(fronted, Clause0, Word, Rest)
    ->  spanning(Word, Rest, Spanned),
        (   take_part(determiner, Word, Whose, Owned0)
        ->  has(Whose, word, Relative), set(Plain, [role=genitive, possessive=true], Owner),
            unset(Owned0, wh, Owned), with_parts([Owner], Owned, Gap)
        ;   has(Word, word, Relative), carry([preposition], Word, Plain, Marked),
            ( memberchk(Relative-Role, [where-location, when-time, why-because_of, whereby-means])
            -> with_role(Role, Marked, Gap) ; Gap = Marked )
        ),
        set(Spanned, [relative=Relative], Clause)
    ;   has(Noun, word, Word), word_facts(Word, Facts),
        (   has(Clause0, verb_form, finite), part(Clause0, subject, _), \+ part(Clause0, stranded, _)
        ->  \+ ( memberchk(has_content, Facts), has(Clause0, conjunction, that) ),
            (   Word == way -> with_role(means, Plain, Gap)
            ;   Word == reason -> with_role(because_of, Plain, Gap)
            ;   timely(Noun) -> with_role(time, Plain, Gap)
            ;   lacks_object(Clause0), Gap = Plain
            )
        ;   has(Clause0, verb_form, infinitive)
        ->  (   part(Noun, _, Rank), ( has(Rank, degree, superlative) ; has(Rank, ordinal) ) -> Gap = Plain
            ;   lacks_object(Clause0), \+ class_in(Noun, [abstract, time]) -> with_role(unplaced, Plain, Gap)
            ;   class_in(Noun, [agent]), Gap = Plain
            )
        ;   Gap = Plain
        ),
        (   del_dict(conjunction, Clause0, that, Opened) -> set(Opened, [relative=that], Clause) ; Clause = Clause0 )
    ).

lacks_object(Clause) :-
    (   part(Clause, Role, Inner), memberchk(Role, [object, complement, quotation]), has(Inner, type, clause)
    ->  lacks_object(Inner)
    ;   part(Clause, stranded, _) -> true
    ;   has(Clause, pos, verb), has(Clause, word, Verb), word_facts(Verb, Facts), \+ memberchk(intransitive, Facts),
        \+ part(Clause, complement, _),
        (   part(Clause, object, Object)
        ->  ( memberchk(takes_two_objects, Facts) ; memberchk(takes_object_and_name, Facts) ), class_in(Object, [agent]), !
        ;   \+ operator(Clause, passive)
        )
    ).

% Phrase takes the role that Clause0 has free. Role is the one that it will have in the end.
placed(Phrase0, Clause0, Clause, Role) :-
    has(Phrase0, role, Own),
    (   \+ memberchk(Own, [fronted, unplaced])
    ->  Role = Own, with_parts([Phrase0], Clause0, Clause)
    ;   has(Phrase0, preposition)
    ->  oblique_role(Clause0, Phrase0, Role), place(Role, Phrase0, Clause0, Clause)
    ;   has(Phrase0, type, modifier) -> Role = adverb, place(Role, Phrase0, Clause0, Clause)
    ;   has(Phrase0, type, clause) -> Role = complement, place(Role, Phrase0, Clause0, Clause)
    ;   Own == fronted, \+ ( part(Clause0, _, Other), ( has(Other, role, subject) ; has(Other, surface) ) ),
        \+ ( has(Clause0, verb_form, infinitive), has(Phrase0, wh) )
    ->  ( operator(Clause0, passive) -> Role = object ; Role = subject ), place(subject, Phrase0, Clause0, Clause)
    ;   stranded(Clause0, Preposition, Rest)
    ->  set(Phrase0, [preposition=Preposition], Phrase), placed(Phrase, Rest, Clause, Role)
    ;   member(Slot, [object, complement, quotation]), take_part(Slot, Clause0, Inner0, Rest), has(Inner0, type, clause),
        has(Inner0, pos, verb), ( Slot == quotation -> true ; lacks_object(Inner0) ; stranded(Inner0, _, _) )
    ->  placed(Phrase0, Inner0, Inner1, Role), stage(roles, Inner1, Inner), with_parts([Inner], Rest, Clause)
    ;   timely(Phrase0), \+ has(Clause0, word, be), \+ lacks_object(Clause0)
    ->  Role = time, place(Role, Phrase0, Clause0, Clause)
    ;   Role = object, last_object(Phrase0, Clause0, Clause)
    ).

place(Role, Phrase0, Clause0, Clause) :- with_role(Role, Phrase0, Phrase), with_parts([Phrase], Clause0, Clause).

% In "what did he give her" the object that stayed is the recipient.
last_object(Phrase, Clause0, Clause) :-
    (   take_part(object, Clause0, Other, Rest), has(Other, type, thing)
    ->  place(recipient, Other, Rest, Clause1)
    ;   Clause1 = Clause0
    ),
    place(object, Phrase, Clause1, Clause).

stranded(Clause0, Preposition, Clause) :-
    has(Clause0, parts, Parts0), has(Clause0, id, Verb), select(Part, Parts0, Parts),
    has(Part, type, modifier), has(Part, id, Id), Id > Verb, has(Part, word, Preposition),
    ( has(Part, pos, prep) -> true ; memberchk(Preposition, [in, on, about, by, through, like]) ), !,
    set(Clause0, [parts=Parts], Clause).
