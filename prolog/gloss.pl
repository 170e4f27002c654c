:- encoding(utf8).
:- module(gloss, [glossed/3, untranslated/3]).
/** <module> Results for text that the grammar does not translate
*/
:- use_module(explanation).
:- use_module(korean/morphology).
:- use_module(korean/terminals/glossary_terms).
:- use_module(korean/terminals/readings).
:- use_module(korean/terminals/stream, [postposition_tag/1, ending_tag/1]).
:- use_module(korean/unknown_words, [romanise/2]).
:- use_module(meaning/senses).
:- use_module(term_use, [term_warnings/3]).

%!  untranslated(+Text, +Options, -Result) is det.
%   Text with no Korean in it passes through.
untranslated(Text, Options, Result) :-
    result(Text, Options, _{translation:Text, parsed:false, unknown:[], warnings:[]}, Result).

%!  glossed(+Text, +Options, -Result) is det.
%   The last resort: each content word's first sense, in the Korean order.
glossed(Text, Options, Result) :-
    words(Text, Options, Plain), with_glossary_terms(Plain, Words),
    findall(English,
            ( member(word(_, _, Morphemes), Words), with_whole_verb(Morphemes, Whole),
              member(Morpheme, Whole), gloss(Morpheme, English) ),
            Glosses),
    atomic_list_concat(Glosses, ' ', Atom), atom_string(Atom, Translation),
    Warning = "the grammar could not handle this sentence, so it was glossed word for word",
    term_warnings(_{words:Plain}, Translation, Lost),
    result(Text, Options, _{translation:Translation, parsed:false, unknown:[], warnings:[Warning|Lost]},
           Result).

words(Text, Options, Words) :- morphology(Text, Options, Analysed), chosen_readings(Analysed, Words).

result(Text, Options, Plain, Result) :-
    (   memberchk(explain(true), Options)
    ->  words(Text, Options, Words), unparsed_explanation(Words, Explanation),
        put_dict(Explanation, Plain, Result)
    ;   Result = Plain
    ).

% 수행 and 하 are the verb 수행하다.
with_whole_verb([morpheme(Form, _, Root, _), morpheme(_, Tag, 하, _)|Rest], [Verb|Rest]) :-
    memberchk(Tag, ['XSV', 'XSA']), atom_concat(Root, 하, Key), first_sense(Key, [verb, adj], _),
    !,
    Verb = morpheme(Form, 'VV', Key, []).
with_whole_verb(Morphemes, Morphemes).

gloss(morpheme(Form, Tag, Key, _), English) :-
    \+ postposition_tag(Tag), \+ ending_tag(Tag), \+ memberchk(Tag, ['XSV', 'XSA', 'XSN', 'VCP']),
    (   sub_atom(Tag, 0, 1, _, 'S') -> English = Form
    ;   (   sub_atom(Tag, 0, 1, _, 'V') -> Parts = [verb, adj]
        ;   Parts = [noun, name, pron, adv, det, num, counter, bound, intj]
        ),
        first_sense(Key, Parts, Sense)
    ->  sense_template(Sense, Template), include(atomic, Template, Plain),
        atomic_list_concat(Plain, ' ', English)
    ;   romanise(Form, English)
    ).
