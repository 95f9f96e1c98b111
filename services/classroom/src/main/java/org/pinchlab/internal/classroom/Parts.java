package org.pinchlab.internal.classroom;

import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.db.Database;

/** What an operation of the classroom may need. */
record Parts(Database database, Bus bus, Accounts accounts) {}
