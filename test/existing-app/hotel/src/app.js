import express from 'express';
import * as v from 'valibot';
import { Account } from './schemas/account.js';
import { Booking } from './schemas/booking.js';
import { Payment } from './schemas/payment.js';
import { Review } from './schemas/review.js';

const app = express();

app.use(express.json());
app.post('/accounts', (request, response) => response.json(Account.parse(request.body)));
app.post('/bookings', (request, response) => response.json(Booking.parse(request.body)));
app.post('/payments', (request, response) => response.json(Payment.parse(request.body)));
app.post('/reviews', (request, response) => response.json(v.parse(Review, request.body)));

const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port));
