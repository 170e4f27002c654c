:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/korean/unknown_words').

:- begin_tests(unknown_words).

test(romanise, [forall(member(Form-Wanted,
    [ 종로-jongno, 백마-baengma, 왕십리-wangsimni, 신라-silla, 별내-byeollae, 같이-gachi,
      좋고-joko, 설악-seorak, 묵호-mukho, 울릉-ulleung, 합덕-hapdeok, 닭이-dalgi, '제2항'-je2hang
    ])), Latin == Wanted]) :-
    romanise(Form, Latin).

test(guess, [forall(member(Form-Hint-Wanted,
    [ 김민수-none-('Kim Min-su'/personal_name), 남궁민수-none-('Namgung Min-su'/personal_name),
      박-person-('Park'/personal_name), 민수-person-('Min-su'/personal_name),
      스탠퍼드-none-('Stanford'/foreign_name), 다카하시-none-('Takahashi'/foreign_name),
      시뮬레이터-none-(simulator/loanword), 베이커-person-('Baker'/foreign_name),
      종로-none-('Jongno'/romanised), 역삼동-none-('Yeoksam-dong'/romanised),
      관악산-none-('Mount Gwanak'/romanised), 스펜서강-none-('Spencer River'/foreign_name),
      서파푸아-none-('West Papua'/foreign_name), 닐슨리서치-none-('Nielsen Research'/foreign_name),
      즈브테로프-none-('Zbterov'/romanised), 크즈브텔-none-('Kzbtel'/romanised), abc-none-('Abc'/romanised)
    ])), English/How == Wanted]) :-
    guess_english(Form, Hint, English, _, How).

test(sounds_alike, forall(member(Korean-Latin,
    [스펜서-"Spencer", '레이먼드 다마디안'-'Raymond Damadian', 뮐러-'Müller', 종로-'Jongno']))) :-
    sounds_alike(Korean, Latin).

test(a_gloss_is_no_respelling, [forall(member(Korean-Latin,
    [국제연합-'UN', 인공지능-'artificial intelligence', 스펜서-'London', 스펜서-'2020'])), fail]) :-
    sounds_alike(Korean, Latin).

test(hanja, [forall(member(Hanja-Wanted,
    ['韓國'-한국, '音樂'-음악, '樂園'-낙원, '李舜臣'-이순신, '女子'-여자, '金曜日'-금요일])),
    Hangul == Wanted]) :-
    hanja_reading(Hanja, Hangul).

test(not_hanja, fail) :- hanja_reading(abc, _).

:- end_tests(unknown_words).
