:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/korean/morphology').

:- begin_tests(korean_synthesis).

spelled(Parts, Form) :-
    findall(morpheme(_, Tag, Key, []), ( member(Key/Name, Parts), upcase_atom(Name, Tag) ), Morphemes),
    synthesise(Morphemes, Form).

test(words, [forall(member(Parts-Wanted,
    [ [공부/nng, 하/xsv, 었/ep, 다/ef]-공부했다, [보/vv, 어/ef]-봐, [나/np, 가/jks]-내가,
      [책/nng, 를/jko]-책을, [길/nng, 로/jkb]-길로, [집/nng, 로/jkb, 는/jx]-집으로는,
      ['3'/sn, 가/jks]-'3이', [돕/vv, 어서/ec]-도와서, [어렵/va, ㄴ/etm]-어려운,
      [듣/vv, 었/ep, 다/ef]-들었다, [짓/vv, 면/ec]-지으면, [그렇/va, 어요/ef]-그래요,
      [모르/vv, 었/ep, ㅂ니다/ef]-몰랐습니다, [살/vv, ㄴ다/ef]-산다, [살/vv, ㅁ/etn]-삶,
      [먹/vv, ㄴ다/ef]-먹는다, [아프/va, 어/ef]-아파, [만들/vv, 시/ep, 어요/ef]-만드세요,
      [읽/vv, 시/ep, 었/ep, 다/ef]-읽으셨다, [가/vv, 었/ep, 어요/ef]-갔어요,
      [학교/nng, 이/vcp, 었/ep, 다/ef]-학교였다, [학생/nng, 이/vcp, 어요/ef]-학생이에요,
      [학교/nng, 이/vcp, 어요/ef]-학교예요, [아니/vcn, 었/ep, 다/ef]-아니었다,
      [자연/nng, 스럽/xsa, ㄴ/etm]-자연스러운
    ])), Form == Wanted]) :-
    spelled(Parts, Form).

test(a_noted_class_wins, Form == 묻어) :-
    synthesise([morpheme(_, 'VV', 묻, [conj(regular)]), morpheme(_, 'EC', 어, [])], Form).

test(analysis_undoes_synthesis, forall((
    member(Stem, [먹, 만들, 돕, 깨닫, 짓, 모르, 배우, 기다리, 끄, 보내, 만나, 앉, 되, 놓]),
    member(Endings, [[었/ep, 다/ef], [ㄴ다/ef], [ㅂ니다/ef], [면서/ec], [어도/ec], [니까/ec],
                     [는데/ec], [시/ep, 었/ep, 고/ec], [겠/ep, 어요/ef], [ㄹ수록/ec]])))) :-
    spelled([Stem/vv|Endings], Form),
    atom_string(Form, Text),
    morphology(Text, [tagger(false)], [word(_, _, Readings)]),
    once(( member(reading(_, Morphemes), Readings),
           Morphemes = [morpheme(_, _, Stem, _)|_],
           synthesise(Morphemes, Form) )).

:- end_tests(korean_synthesis).
