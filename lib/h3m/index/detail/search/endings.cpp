#include "h3m/index/detail/search/endings.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "h3m/detail/replaced.hpp"
#include "h3m/detail/scanning.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::index::detail {
namespace {

/// One way to decline or conjugate. A form is a stem with one of `own`, or with `link` and one of `endings`. So
/// {"ek", "k", "u iem"} has "zam-ek", "zam-k-u" and "zam-k-iem".
struct Paradigm {
  std::string_view language;
  std::string_view own;  ///< "-" is no ending.
  std::string_view link;
  std::string_view endings;
  std::string_view consonants;  ///< If there are any, the row holds once for each, in the place of "*".
};

constexpr std::string_view ru_masculine = "а у ом ем е ы и ов ев ей ам ами ах";
constexpr std::string_view ru_soft_masculine = "я ю ем е и ей ям ями ях";
constexpr std::string_view ru_feminine = "а ы и е у ой ей ою ам ами ах";
constexpr std::string_view ru_soft_feminine = "я и е ю ей ям ями ях";
constexpr std::string_view ru_neuter = "о е а у ом ем ам ами ах";
constexpr std::string_view ru_past = "ть л ла ло ли";

constexpr std::string_view uk_masculine = "а у ові еві ом ем і е и ів ам ами ах";
constexpr std::string_view uk_soft_masculine = "я ю еві ем і ів ей ям ями ях";
constexpr std::string_view uk_feminine = "а и і у ою ею о ам ами ах";
constexpr std::string_view uk_soft_feminine = "я і ю ею е ям ями ях";
constexpr std::string_view uk_third = "і е ей ям ями ях ам ами ах";
constexpr std::string_view uk_neuter = "о е а у ом ем і ам ами ах";
constexpr std::string_view uk_adjective = "ий ого ому им ім а ої ій у ою е і их ими";

constexpr std::string_view pl_masculine = "a u owi em iem ie e y i owie ow om ami ach";
constexpr std::string_view pl_soft_masculine = "ia iu iowi iem ie i iowie iow iom iami iach";
constexpr std::string_view pl_feminine = "a y i ie e o om ami ach";
constexpr std::string_view pl_neuter = "o e a u em iem ie y om ami ach";
constexpr std::string_view pl_adjective = "y a e ego emu ym ej ych ymi i";
constexpr std::string_view pl_past = "l la lo li ly lem lam les las lismy liscie lby liby";

constexpr std::string_view cs_masculine = "a u e i ovi em y ove um ech ich";
constexpr std::string_view cs_feminine = "a y e u o ou am ach ami";
constexpr std::string_view cs_neuter = "o a u e em um ech ach y";
constexpr std::string_view cs_adjective = "y eho emu em ym a e ou i ych ymi";
constexpr std::string_view cs_past = "l la lo li ly";

// As in the index, "ё" is "е", and Polish and Czech have no accents: "ów" is "ow", and "ą" is "a".
constexpr auto paradigms = std::to_array<Paradigm>({
    {"en", "f fe fs fes ves"},
    {"en", "man men"},
    {"en", "y ies ied ying"},
    {"fr", "al aux"},

    // Snowball has the adjectives, and some forms of the verbs.
    {"ru", "-", "", ru_masculine},                               // дракон
    {"ru", "о* е*", "*", ru_masculine, "клнртц"},                // замок, орел
    {"ru", "е*", "ь*", ru_masculine, "вдкц"},                    // лев, палец
    {"ru", "ец", "йц", ru_masculine},                            // боец
    {"ru", "ь", "", ru_soft_masculine},                          // король
    {"ru", "о*ь е*ь", "*", ru_soft_masculine, "лнт"},            // огонь, камень
    {"ru", "й", "", "я ю ем е и ев ям ями ях"},                  // герой
    {"ru", "ей", "ь", "я ю ем е и ев ям ями ях"},                // ручей
    {"ru", "нин нина нину нином нине не н нам нами нах"},        // крестьянин
    {"ru", "-", "", ru_feminine},                                // шахта
    {"ru", "ок ек", "к", ru_feminine},                           // лодка
    {"ru", "ь й", "", ru_soft_feminine},                         // буря, армия
    {"ru", "е* е*ь", "*", ru_soft_feminine, "лн"},               // башня, земля
    {"ru", "ь ью и ей ям ями ях ам ами ах"},                     // крепость
    {"ru", "-", "", ru_neuter},                                  // болото
    {"ru", "о* е*", "*", ru_neuter, "лнц"},                      // окно
    {"ru", "ец", "ьц", ru_neuter},                               // кольцо
    {"ru", "ие ия ию ием ии ий иям иями иях"},                   // заклинание
    {"ru", "ий", "ь", "е я ю ем ев ям ями ях"},                  // зелье
    {"ru", "мя", "мен", "- и ем а ам ами ах"},                   // время
    {"ru", "у ю лю ишь ит им ите ат ят ьте", "и", ru_past},      // ходить
    {"ru", "у ю лю ишь ит им ите ат ят", "е", ru_past},          // смотреть
    {"ru", "аю аешь ает аем аете ают ай айте", "а", ru_past},    // знать
    {"ru", "ею еешь еет еем еете еют", "е", ru_past},            // владеть
    {"ru", "ну нешь нет нем нете нут ни ните", "ну", ru_past},   // вернуть
    {"ru", "ую уешь ует уем уете уют уй уйте", "ова", ru_past},  // атаковать

    {"uk", "-", "", uk_masculine},                                             // дракон
    {"uk", "о* е*", "*", uk_masculine, "клнрт"},                               // замок, вітер
    {"uk", "і*", "о*", uk_masculine, "бвгджзклмнпрстх"},                       // острів
    {"uk", "і*", "е*", uk_masculine, "бдлнр"},                                 // лід
    {"uk", "іст", "ост", uk_masculine},                                        // міст
    {"uk", "к ці", "к", uk_masculine},                                         // рік
    {"uk", "г зі", "г", uk_masculine},                                         // берег
    {"uk", "ь -", "", uk_soft_masculine},                                      // король, лицар
    {"uk", "о*ь е*ь", "*", uk_soft_masculine, "нтц"},                          // вогонь, мисливець
    {"uk", "оєць", "ійц", uk_soft_masculine},                                  // боєць
    {"uk", "і*ь", "о*", uk_soft_masculine, "лн"},                              // кінь
    {"uk", "і*ь", "е*", uk_soft_masculine, "дн"},                              // камінь
    {"uk", "й я ю єві єм ї їв ям ями ях"},                                     // герой
    {"uk", "ій", "о", "я ю єві єм ї їв ям ями ях"},                            // бій
    {"uk", "нин нина нину нином нинові ни н нам нами нах"},                    // селянин
    {"uk", "-", "", uk_feminine},                                              // шахта
    {"uk", "к ок ці", "к", uk_feminine},                                       // рука, річка
    {"uk", "г зі", "г", uk_feminine},                                          // книга
    {"uk", "х сі", "х", uk_feminine},                                          // муха
    {"uk", "і*", "о*", uk_feminine, "бвгдлр"},                                 // гора
    {"uk", "ь -", "", uk_soft_feminine},                                       // в'язниця
    {"uk", "е*ь", "*", uk_soft_feminine, "лн"},                                // земля
    {"uk", "я ї ю єю й ям ями ях"},                                            // армія
    {"uk", "ь - ю", "", uk_third},                                             // смерть
    {"uk", "ість істю", "ост", uk_third},                                      // мудрість
    {"uk", "і* і**ю", "о*", uk_third, "чж"},                                   // ніч
    {"uk", "-", "", uk_neuter},                                                // місто
    {"uk", "е я ю ем і ів ь ям ями ях"},                                       // море
    {"uk", "*ь", "**", "я ю ям і ів ями ях", "лнт"},                           // закляття
    {"uk", "", "", uk_adjective},                                              // чорний
    {"uk", "ій ього ьому ім я ьої ю ьою є і іх іми"},                          // синій
    {"uk", "", "а", "ти ю єш є ємо єте ють в ла ло ли й йте"},                 // шукати
    {"uk", "", "я", "ти ю єш є ємо єте ють в ла ло ли й йте"},                 // стріляти
    {"uk", "", "і", "ти ю єш є ємо єте ють в ла ло ли й йте"},                 // володіти
    {"uk", "ю лю у ять лять ать іть імо", "и", "- ти ш ть мо те в ла ло ли"},  // боронити
    {"uk", "ну неш не немо нете нуть ни ніть", "ну", "ти в ла ло ли"},         // повернути
    {"uk", "ти шов шла шло шли", "д", "у еш е емо ете уть и іть"},             // знайти
    {"uk", "увати ував увала увало ували", "у", "ю єш є ємо єте ють й йте"},   // будувати
    {"uk", "ювати ював ювала ювало ювали", "ю", "ю єш є ємо єте ють й йте"},   // воювати

    {"pl", "-", "", pl_masculine},                                                              // miecz
    {"pl", "e* ie*", "*", pl_masculine, "cklnrsw"},                                             // zamek, pies
    {"pl", "t cie ci", "t", pl_masculine},                                                      // artefakt
    {"pl", "d dzie dzi", "d", pl_masculine},                                                    // zachód
    {"pl", "r rze rzy", "r", pl_masculine},                                                     // bohater
    {"pl", "k cy", "k", pl_masculine},                                                          // wojownik
    {"pl", "g dzy", "g", pl_masculine},                                                         // szpieg
    {"pl", "a*", "e*", pl_masculine, "bgz"},                                                    // ząb, wąż
    {"pl", "iat iecie", "iat", pl_masculine},                                                   // świat
    {"pl", "as esie", "as", pl_masculine},                                                      // las
    {"pl", "-", "", pl_soft_masculine},                                                         // koń
    {"pl", "ien", "n", pl_soft_masculine},                                                      // ogień
    {"pl", "nin nina ninowi ninem ninie nie n nom nami nach"},                                  // mieszczanin
    {"pl", "-", "", pl_feminine},                                                               // mapa
    {"pl", "t cie", "t", pl_feminine},                                                          // chata
    {"pl", "d dzie", "d", pl_feminine},                                                         // woda
    {"pl", "r rze", "r", pl_feminine},                                                          // góra
    {"pl", "k ek ce", "k", pl_feminine},                                                        // rzeka, wioska
    {"pl", "g dze", "g", pl_feminine},                                                          // księga
    {"pl", "- ia i ii ie io iom iami iach"},                                                    // kopalnia, armia
    {"pl", "-", "", pl_neuter},                                                                 // drzewo
    {"pl", "t cie", "t", pl_neuter},                                                            // złoto
    {"pl", "r rze", "r", pl_neuter},                                                            // jezioro
    {"pl", "iast iescie", "iast", pl_neuter},                                                   // miasto
    {"pl", "- ie ia iu iem iom iami iach"},                                                     // zaklęcie
    {"pl", "", "", pl_adjective},                                                               // czarny
    {"pl", "i a ia ie iego iemu im iej ich imi"},                                               // wielki
    {"pl", "ki ka kie kiego kiemu kim kiej kich kimi cy"},                                      // morski
    {"pl", "ac am asz a amy acie aja aj ajmy ajcie ajac any ana ane ani", "a", pl_past},        // szukać
    {"pl", "ic ie e isz i imy icie ia iac my cie iony iona ione ieni", "i", pl_past},           // bronić
    {"pl", "yc e ysz y ymy ycie a ac my cie ony ona one eni", "y", pl_past},                    // walczyć
    {"pl", "iec e isz i imy icie ieli", "ia", pl_past},                                         // widzieć
    {"pl", "c je jesz jemy jecie ja j jmy jcie ty ta te", "", pl_past},                         // zabić
    {"pl", "owac uje ujesz ujemy ujecie uja uj ujmy ujcie owany owana owane", "owa", pl_past},  // budować

    {"cs", "-", "", cs_masculine},                                                   // hrad, meč
    {"cs", "e*", "*", cs_masculine, "cklnrstv"},                                     // zámek, pes
    {"cs", "k ci cich", "k", cs_masculine},                                          // drak
    {"cs", "ek ci cich", "k", cs_masculine},                                         // skřítek
    {"cs", "h zi ze zich", "h", cs_masculine},                                       // vrah
    {"cs", "u*", "o*", cs_masculine, "hjlmnrz"},                                     // důl, kůň
    {"cs", "a y ovi u o ou ove um ech"},                                             // hrdina
    {"cs", "-", "", cs_feminine},                                                    // mapa
    {"cs", "k ek ce", "k", cs_feminine},                                             // řeka, válka
    {"cs", "h ze", "h", cs_feminine},                                                // kniha
    {"cs", "e*", "*", cs_feminine, "bnv"},                                           // bitva
    {"cs", "- e i im ich emi em ech mi"},                                            // věž, kost
    {"cs", "-", "", cs_neuter},                                                      // město
    {"cs", "e*", "*", cs_neuter, "klnrv"},                                           // kouzlo
    {"cs", "", "", cs_adjective},                                                    // černý
    {"cs", "i iho imu im ich imi"},                                                  // hlavní, království
    {"cs", "sky skeho skemu skem skym ska ske skou sti skych skymi"},                // mořský
    {"cs", "at am as a ame ate aji ej ejme ejte an ana ano ani any", "a", cs_past},  // hledat
    {"cs", "it im is i ime ite me te en ena eno eni eny", "i", cs_past},             // bránit
    {"cs", "et im is i ime ite eji me te", "e", cs_past},                            // vidět
    {"cs", "nout nu nes ne neme nete nou ni nul", "", cs_past},                      // padnout
    {"cs", "t ji ju jes je jeme jete j jme jte", "", cs_past},                       // zabít
    {"cs", "ovat uji uju ujes uje ujeme ujete uj ujme ujte", "ova", cs_past},        // bojovat
});

std::vector<std::string> endings_of(const Paradigm& paradigm, std::string_view consonant) {
  std::vector<std::string> endings;
  const auto add = [&](std::string_view link, std::string_view list) {
    while (!list.empty()) {
      const std::string_view ending = take_until(list, ' ');
      endings.push_back(replaced(std::string(link).append(ending == "-" ? "" : ending), "*", consonant));
    }
  };
  add("", paradigm.own);
  add(paradigm.link, paradigm.endings);
  return endings;
}

/// A row that would make a word of one or two letters from a stem does not hold for it: those are "to", "na" and "же".
void add_forms(const std::vector<std::string>& endings, std::string_view word, std::set<std::string>& forms) {
  constexpr std::size_t least_letters = 3;
  for (const std::string& ending : endings) {
    if (word.size() <= ending.size() || !word.ends_with(ending)) continue;
    const std::string stem(word.substr(0, word.size() - ending.size()));
    const auto is_too_short = [&](const std::string& other) { return letter_count(stem + other) < least_letters; };
    if (std::any_of(endings.begin(), endings.end(), is_too_short)) continue;
    for (const std::string& other : endings) forms.insert(stem + other);
  }
}

std::set<std::string> forms_by_paradigms(std::string_view language, std::string_view word) {
  std::set<std::string> forms;
  for (const Paradigm& paradigm : paradigms) {
    if (paradigm.language != language) continue;
    std::string_view consonants = paradigm.consonants;
    do {
      const std::size_t size = consonants.empty() ? 0 : first_character(consonants).size;
      add_forms(endings_of(paradigm, consonants.substr(0, size)), word, forms);
      consonants.remove_prefix(size);
    } while (!consonants.empty());
  }
  return forms;
}

}  // namespace

std::size_t letter_count(std::string_view word) {
  return std::count_if(word.begin(), word.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

std::set<std::string> forms_by_endings(std::string_view language, std::string_view word) {
  std::set<std::string> forms = forms_by_paradigms(language, word);
  // A reflexive verb has a particle after its ending. In Ukrainian, "шукає" becomes "шукається".
  for (const std::string_view particle : {"ся", "сь"}) {
    if (!word.ends_with(particle)) continue;
    const std::string verb(word.substr(0, word.size() - particle.size()));
    for (const std::string& form : forms_by_paradigms(language, replaced(verb, "єть", "є"))) {
      forms.insert({form + "ся", form + "сь"});
      if (form.ends_with("є")) forms.insert(form + "ться");
    }
  }
  return forms;
}

}  // namespace h3m::index::detail
