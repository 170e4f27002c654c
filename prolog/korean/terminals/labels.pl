:- encoding(utf8).
:- module(korean_labels, [with_label/2]).
/** <module> Verbal nouns that are verbs in English: headlines, buttons, status lines and purposes
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').

%!  with_label(+Terminals0, -Terminals) is det.
%   Text that ends with no final ending may still be a clause. Its predicate gets `label`.
with_label(Nominal, Terminals) :-
    with_purposes(Nominal, Terminals0),
    (   append(Front0, [Last0], Terminals0), has(Last0, marker, none), has(Last0, focus, []),
        \+ ( holds(Last0, stop, Mark), \+ memberchk(Mark, ['...', '…']) ), label(Front0, Last0, Front, Last)
    ->  append(Front, [Last], Terminals)
    ;   Terminals = Terminals0
    ).

% 오염 방지를 위해 is 오염을 방지하기 위해.
with_purposes([Noun, Action|Later], [Object, Predicate|Terminals]) :-
    has(Action, marker, Marker),
    memberchk(Marker-Ending, [relation(for)-link(purpose), modifier(for)-adnominal(purpose)]),
    has(Action, focus, []), has(Noun, kind, common), has(Noun, senses, [Sense|_]), \+ has(Noun, comma),
    has(Noun, focus, []), has(Noun, span, Span), has(Action, span, Span), \+ sense_is(Sense, time),
    (   has(Noun, marker, none) -> \+ sense_feature(Sense, role(_)), \+ sense_feature(Sense, mod(_))
    ;   has(Noun, marker, case(의)), \+ sense_is(Sense, agent)
    ),
    has(Action, senses, [Deed|_]), sense_is(Deed, event), \+ sense_feature(Deed, glossary),
    as_verb(Action, Ending, Verb), has(Verb, senses, [First|_]), transitive(First), !,
    set(Noun, [marker=case(obj)], Object), set(Verb, [marker=none], Predicate),
    with_purposes(Later, Terminals).
with_purposes([Terminal|Later], [Terminal|Terminals]) :- !, with_purposes(Later, Terminals).
with_purposes([], []).

% 안녕 alone is a greeting, and not "peace".
label([], Noun, [], Greeting) :-
    has(Noun, kind, common), has(Noun, word, Word), senses(Word, [intj], Senses),
    Senses = [Sense|_], sense_is(Sense, greeting), !, unset(Noun, kind, Plain),
    set(Plain, [category=interjection, senses=Senses], Greeting).
% 정부, 새 정책 발표: a subject and a comma, an object, and a verbal noun.
label(Front0, Noun, Front, Predicate) :-
    append(Before, [Actor0|Between], Front0), has(Actor0, comma), !,
    has(Actor0, marker, none), has(Actor0, senses, [Sense|_]),
    ( sense_is_any(Sense, [agent, country]) ; has(Actor0, kind, name) ),
    as_verb(Noun, final(statement, written), Predicate),
    unset(Actor0, comma, Actor1), set(Actor1, [marker=case(가)], Actor),
    append(Before, [Actor|Between], Front).
% 파일 저장: "Save file".
label(Front0, Noun, Front, Predicate) :-
    has(Noun, word, Word), in_group(Word, command_noun), length(Front0, Length), Length =< 4,
    \+ ( last(Front0, Previous),
         (   has(Previous, marker, case(의))
         ;   has(Previous, ending, adnominal(_))
         ;   has(Previous, category, determiner)
         ) ),
    as_verb(Noun, final(command, written), Verb), set(Verb, [caption=command], Predicate),
    with_object(Front0, Front).
% 새 폴더 만들기: "Make new folder".
label(Front0, Verb, Front, Predicate) :-
    has(Verb, ending, nominal(activity)), has(Verb, senses, [Sense|_]), sense_part(Sense, verb),
    set(Verb, [ending=final(command, written), caption=command], Predicate), with_object(Front0, Front).

as_verb(Noun, Ending, Predicate) :-
    has(Noun, kind, common), has(Noun, word, Word), atom_concat(Word, 하, Key), senses(Key, [verb], Senses),
    Senses \== [], unset(Noun, kind, Plain),
    set(Plain, [category=predicate, word=Key, senses=Senses, operators=[], ending=Ending], Predicate).

with_object(Terminals0, Terminals) :-
    (   append(Front, [Noun], Terminals0), has(Noun, category, noun), has(Noun, marker, none),
        has(Noun, focus, []), has(Noun, senses, [Sense|_]), \+ sense_is(Sense, time)
    ->  set(Noun, [marker=case(obj)], Object), append(Front, [Object], Terminals)
    ;   Terminals = Terminals0
    ).
