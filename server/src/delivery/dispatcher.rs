//! The loop that takes jobs from the queue, starts them, and writes down how they ended.

use super::outcome::{Ending, Outcome};
use super::queue::{self, EMAIL_LANE, Holder, Job};
use crate::{app::App, database::in_time};
use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};
use tokio::task::{Id, JoinError, JoinSet};
use tokio_util::sync::CancellationToken;

const MOST_IN_A_LANE: usize = 8;
const MOST_IN_ALL: usize = 256;
/// How soon a retry that is due, or another instance's entry, is noticed.
const POLL: Duration = Duration::from_millis(500);
const RENEWAL: Duration = Duration::from_secs(3);
/// Lets results gather, so that they share a commit and leave the disk to new entries.
const BREATH: Duration = Duration::from_millis(10);

struct Dispatcher {
    app: Arc<App>,
    holder: Holder,
    tasks: JoinSet<Outcome>,
    running: HashMap<Id, Arc<Job>>,
    /// Kept until the database has taken them, so that an outage does not send them twice.
    finished: Vec<(Arc<Job>, Outcome)>,
    renewed: Instant,
}

/// Once `stop` is cancelled it starts nothing, and gives what is running `grace` to end.
pub async fn dispatch(app: Arc<App>, stop: CancellationToken, grace: Duration) {
    let holder = Holder { database: app.database.clone() };
    let (tasks, running, finished) = Default::default();
    let renewed = Instant::now();
    let mut dispatcher = Dispatcher { app, holder, tasks, running, finished, renewed };
    let working = async {
        while !stop.is_cancelled() || !dispatcher.held().is_empty() {
            if let Err(error) = in_time(dispatcher.turn(!stop.is_cancelled())).await {
                tracing::error!(cause = %error, "the delivery queue cannot be used now");
                tokio::time::sleep(Duration::from_secs(1)).await;
            }
            stop.run_until_cancelled(dispatcher.wait()).await;
            tokio::time::sleep(BREATH).await;
        }
    };
    let overdue = async {
        stop.cancelled().await;
        tokio::time::sleep(grace).await;
    };
    tokio::select! {
        () = working => return,
        () = overdue => {}
    }
    // If this fails too, the leases run out.
    tokio::time::timeout(Duration::from_secs(1), dispatcher.hand_back()).await.ok();
}

impl Dispatcher {
    async fn wait(&mut self) {
        tokio::select! {
            Some(ended) = self.tasks.join_next_with_id() => self.note(ended),
            () = self.app.deliveries_wanted.notified() => {}
            () = tokio::time::sleep(POLL) => {}
        }
    }

    fn note(&mut self, ended: Result<(Id, Outcome), JoinError>) {
        let (task, outcome) =
            ended.unwrap_or_else(|error| (error.id(), Outcome::try_again("The attempt broke off.")));
        let Some(job) = self.running.remove(&task) else { return };
        let (delivery, entry, kind, cause) = (&job.id, &job.entry_id, &job.kind, &outcome.logged);
        match outcome.ending {
            Ending::Delivered => tracing::info!(delivery, entry, kind, "delivered"),
            Ending::TryAgain(_) => {
                tracing::warn!(delivery, entry, kind, cause, "an attempt to deliver failed")
            }
            Ending::Refused => tracing::error!(delivery, entry, kind, cause, "a delivery was refused"),
        }
        self.finished.push((job, outcome));
    }

    fn held(&self) -> Vec<&Job> {
        self.running.values().chain(self.finished.iter().map(|(job, _)| job)).map(Arc::as_ref).collect()
    }

    /// How many more jobs each lane that has some due may start.
    async fn openings(&self) -> sqlx::Result<Vec<(String, usize)>> {
        let (mut openings, mut room) = (Vec::new(), MOST_IN_ALL.saturating_sub(self.running.len()));
        for lane in queue::due_lanes(&self.app.database).await? {
            let running = self.running.values().filter(|job| job.lane == lane).count();
            let count = MOST_IN_A_LANE.saturating_sub(running).min(room);
            if count > 0 && (lane != EMAIL_LANE || self.app.sender.can_email()) {
                room -= count;
                openings.push((lane, count));
            }
        }
        Ok(openings)
    }

    async fn turn(&mut self, may_start: bool) -> sqlx::Result<()> {
        while let Some(ended) = self.tasks.try_join_next_with_id() {
            self.note(ended);
        }
        let openings = if may_start { self.openings().await? } else { Vec::new() };
        let must_renew = !self.running.is_empty() && self.renewed.elapsed() > RENEWAL;
        if openings.is_empty() && self.finished.is_empty() && !must_renew {
            return Ok(());
        }
        let mut change = self.app.database.begin().await?;
        if must_renew {
            self.holder.renew(&mut change, &self.held()).await?;
        }
        for (job, outcome) in &self.finished {
            self.holder.record(&mut change, job, outcome).await?;
        }
        let mut claimed = Vec::new();
        for (lane, count) in openings {
            claimed.extend(self.holder.claim(&mut change, &lane, count).await?);
        }
        change.commit().await?;
        self.finished.clear();
        if must_renew {
            self.renewed = Instant::now();
        }
        claimed.into_iter().for_each(|job| self.start(Arc::new(job)));
        Ok(())
    }

    fn start(&mut self, job: Arc<Job>) {
        let (app, sent) = (self.app.clone(), job.clone());
        let task = self.tasks.spawn(async move { app.sender.send(&app.files, &sent).await });
        self.running.insert(task.id(), job);
    }

    async fn hand_back(&mut self) -> sqlx::Result<()> {
        self.tasks.abort_all();
        let mut change = self.app.database.begin().await?;
        for (job, outcome) in &self.finished {
            self.holder.record(&mut change, job, outcome).await?;
        }
        self.holder.release(&mut change, &self.held()).await?;
        change.commit().await
    }
}
