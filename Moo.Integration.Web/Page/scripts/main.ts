import { showLists } from "./details/lists.js";
import { showOrder } from "./details/order.js";
import { byId } from "./dom/elements.js";
import { openDownload } from "./frame/download.js";
import { showHeader } from "./frame/header.js";
import { showStage } from "./frame/stage.js";
import { showFront } from "./front/front.js";
import { showGantt } from "./gantt/gantt.js";
import { LearningDialog } from "./learning/dialog.js";
import { PromiseDialog } from "./orders/promise.js";
import { UploadDialog } from "./orders/upload.js";
import { showPreference } from "./preference/panel.js";
import { keepSteering } from "./preference/steering.js";
import { showCards } from "./schedules/cards.js";
import { followWhileVisible } from "./state/following.js";
import { keepLoaded } from "./state/loading.js";
import { view } from "./state/state.js";

// The stage comes first: the charts take their size from what it shows.
showStage();
showHeader();
showCards();
showGantt();
showFront();
showPreference();
showLists();
showOrder();

byId("upload").onclick = byId("upload-first").onclick = () => new UploadDialog();
byId("promise").onclick = () => new PromiseDialog();
byId("download").onclick = openDownload;
byId("teach").onclick = () => view.value && new LearningDialog(view.value.summary);

keepSteering();
keepLoaded();
followWhileVisible();
