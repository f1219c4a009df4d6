import ar from '../../locales/ar.json';
import az from '../../locales/az.json';
import bg from '../../locales/bg.json';
import bn from '../../locales/bn.json';
import ca from '../../locales/ca.json';
import cs from '../../locales/cs.json';
import da from '../../locales/da.json';
import de from '../../locales/de.json';
import el from '../../locales/el.json';
import en from '../../locales/en.json';
import es from '../../locales/es.json';
import fa from '../../locales/fa.json';
import fi from '../../locales/fi.json';
import fr from '../../locales/fr.json';
import he from '../../locales/he.json';
import hi from '../../locales/hi.json';
import hr from '../../locales/hr.json';
import hu from '../../locales/hu.json';
import id from '../../locales/id.json';
import it from '../../locales/it.json';
import ja from '../../locales/ja.json';
import ko from '../../locales/ko.json';
import lt from '../../locales/lt.json';
import nb from '../../locales/nb.json';
import nl from '../../locales/nl.json';
import pl from '../../locales/pl.json';
import pt from '../../locales/pt.json';
import ptPT from '../../locales/pt-PT.json';
import ro from '../../locales/ro.json';
import ru from '../../locales/ru.json';
import sk from '../../locales/sk.json';
import sl from '../../locales/sl.json';
import sv from '../../locales/sv.json';
import th from '../../locales/th.json';
import tr from '../../locales/tr.json';
import uk from '../../locales/uk.json';
import uz from '../../locales/uz.json';
import vi from '../../locales/vi.json';
import zhHans from '../../locales/zh-Hans.json';
import zhHant from '../../locales/zh-Hant.json';

/** Every shipped catalog, by tag. For a bundle, import `valingo/locales/<tag>` instead. */
// biome-ignore format: a list
const shipped: Record<string, Record<string, string>> = {
  ar, az, bg, bn, ca, cs, da, de, el, en, es, fa, fi, fr, he, hi, hr, hu, id, it, ja, ko,
  lt, nb, nl, pl, pt, 'pt-PT': ptPT, ro, ru, sk, sl, sv, th, tr, uk,
  uz, vi, 'zh-Hans': zhHans, 'zh-Hant': zhHant,
};

export default shipped;
