create alias if not exists settle for 'dev.berth.runs.persistence.Procedures.settle';
