:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/korean/morphology').

:- begin_tests(korean_morphology).

%   The best reading of each word as Key/Tag+Key/Tag…, with ? after a guess.
analysis(Text, Options, Analysis) :-
    morphology(Text, Options, Words),
    findall(Shown, ( member(word(_, _, [reading(_, Best)|_]), Words), shown(Best, Shown) ), All),
    atomic_list_concat(All, ' ', Analysis).

shown(Morphemes, Shown) :-
    findall(Part,
            ( member(morpheme(_, Tag, Key, Notes), Morphemes),
              ( memberchk(guessed, Notes) -> Parts = [Key, ?] ; Parts = [Key, /, Tag] ),
              atomic_list_concat(Parts, Part) ),
            All),
    atomic_list_concat(All, +, Shown).

either_way(Table, Text, Options, Wanted) :-
    member(Options, [[], [tagger(false)]]),
    member(Text-Wanted, Table).

test(sentences, [forall(either_way(
    [ "우리가 어려운 문제를 풀었다."
        - '우리/NP+가/JKS 어렵/VA+ㄴ/ETM 문제/NNG+를/JKO 풀/VV+었/EP+다/EF+./SF',
      "학생들에게서는 배울 수 없다."
        - '학생/NNG+들/XSN+에게서/JKB+는/JX 배우/VV+ㄹ/ETM 수/NNB 없/VA+다/EF+./SF',
      "친구와 함께 사과와 빵을 먹고 싶어요."
        - '친구/NNG+와/JKB 함께/MAG 사과/NNG+와/JC 빵/NNG+를/JKO 먹/VV+고/EC 싶/VX+어요/EF+./SF',
      "그는 의사가 되었습니다." - '그/NP+는/JX 의사/NNG+가/JKC 되/VV+었/EP+ㅂ니다/EF+./SF',
      "할머니가 오셨어요." - '할머니/NNG+가/JKS 오/VV+시/EP+었/EP+어요/EF+./SF',
      "여기는 학교다." - '여기/NP+는/JX 학교/NNG+이/VCP+다/EF+./SF',
      "내가 그걸 할 거야." - '나/NP+가/JKS 그것/NP+를/JKO 하/VV+ㄹ/ETM 것/NNB+이/VCP+야/EF+./SF',
      "난 뭘 먹지?" - '나/NP+는/JX 뭐/NP+를/JKO 먹/VV+지/EF+?/SF',
      "경제적으로 깨끗했다." - '경제/NNG+적/XSN+로/JKB 깨끗/XR+하/XSA+었/EP+다/EF+./SF',
      "3,000원을 PC로 보냈다." - '3,000/SN+원/NNB+를/JKO PC/SL+로/JKB 보내/VV+었/EP+다/EF+./SF',
      "\"좋다\"고 말했다." - '"/SS+좋/VA+다/EF+"/SS+고/JKQ 말/NNG+하/XSV+었/EP+다/EF+./SF',
      "잘 알려져있다." - '잘/MAG 알려지/VV+어/EC+있/VX+다/EF+./SF'
    ], Text, Options, Wanted)), Analysis == Wanted]) :-
    analysis(Text, Options, Analysis).

keys(Text, Options, Keys) :-
    morphology(Text, Options, [word(_, _, [reading(_, Morphemes)|_])|_]),
    findall(Key, member(morpheme(_, _, Key, _), Morphemes), Keys).

test(conjugation, [forall(either_way(
    [ "도와서"-[돕, 어서], "추우면"-[춥, 면], "깨달았다"-[깨닫, 었, 다], "지어서"-[짓, 어서],
      "하얀 눈"-[하얗, ㄴ], "빨갰다"-[빨갛, 었, 다], "몰랐다"-[모르, 었, 다], "이르렀다"-[이르, 었, 다],
      "만듭니다"-[만들, ㅂ니다], "만듦"-[만들, ㅁ], "아파요"-[아프, 어요], "봤다"-[보, 었, 다],
      "됐다"-[되, 었, 다], "공부하여"-[공부, 하, 어], "앉으세요"-[앉, 시, 어요],
      "할수있다"-[하, ㄹ, 수, 있, 다], "학교였다"-[학교, 이, 었, 다]
    ], Text, Options, Wanted)), Keys == Wanted]) :-
    keys(Text, Options, Keys).

test(rivals_stay, forall(either_way(
    [ "소식을 들었다"-[듣, 들], "길을 물었다"-[묻, 물], "그림을 걸었다"-[걷, 걸], "어제 산 책"-[산, 사, 살],
      "하늘을 나는 새"-[나, 날]
    ], Text, Options, Stems))) :-
    morphology(Text, Options, [_, word(2, _, Readings)|_]),
    forall(member(Stem, Stems), memberchk(reading(_, [morpheme(_, _, Stem, _)|_]), Readings)).

test(an_unknown_name_is_one_guess, [forall(either_way(
    [ "크라스틸로프가"-'크라스틸로프?+가/JKS', "벨스트라토에게는"-'벨스트라토?+에게/JKB+는/JX',
      "프렐링턴항공은"-'프렐링턴?+항공/NNG+는/JX', "브렌틀러들을"-'브렌틀러?+들/XSN+를/JKO'
    ], Text, Options, Wanted)), Analysis == Wanted]) :-
    analysis(Text, Options, Analysis).

test(a_compound_of_known_words_is_not_guessed, Keys == [우산, 연구소, 에서]) :-
    keys("우산연구소에서", [], Keys).

test(other_scripts, [forall(member(Text-Wanted,
    [ "https://a.org/x?y=1,"-'https://a.org/x?y=1/SL+,/SP', "a.b@c.org로"-'a.b@c.org/SL+로/JKB',
      "%s을"-'%s/SL+를/JKO', "{name}의"-'{name}/SL+의/JKG', "3.5%"-'3.5/SN+%/SW',
      "韓國은"-'韓國/SH+는/JX', "COVID-19..."-'COVID-19/SL+.../SE', ""-''
    ])), Analysis == Wanted]) :-
    analysis(Text, [], Analysis).

random_text(Text) :-
    random_between(1, 60, Length),
    length(Characters, Length),
    atom_chars('가는을다했었이에서사람스트뷁꽃있ㅋ漢a1.,"(){%@/😀  ', Alphabet),
    maplist([Character]>>random_member(Character, Alphabet), Characters),
    string_chars(Text, Characters).

test(any_text_has_readings_and_loses_no_word, [setup(set_random(seed(7)))]) :-
    forall(( between(1, 150, _), random_text(Text), member(Options, [[], [tagger(false)]]) ),
           ( morphology(Text, Options, Words),
             split_string(Text, " ", "", Pieces),
             exclude(==(""), Pieces, Wanted),
             maplist(sound_word, Words, Wanted) )).

sound_word(word(_, Form, [reading(0, [_|_])|Rivals]), Text) :-
    atom_string(Form, Text),
    length(Rivals, Count),
    Count < 4.

test(control_characters_are_symbols, Tags == ['SW', 'NNG', 'SW']) :-
    morphology("\0\학교\1\", [], [word(_, _, [reading(_, Morphemes)|_])]),
    findall(Tag, member(morpheme(_, Tag, _, _), Morphemes), Tags).

test(earlier_text_changes_nothing, Again == First) :-
    morphology("브렌틀러가 산 책을 들었다.", [], First),
    korean_morphology:forget,
    morphology("산에서 책들을 들고 살았다.", [], _),
    morphology("브렌틀러가 산 책을 들었다.", [], Again).

:- end_tests(korean_morphology).
